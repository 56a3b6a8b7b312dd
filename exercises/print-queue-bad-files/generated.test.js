import { cases } from 'faultline/testing';
import { runQueue } from './solution.js';

const coded = (code) => (message) =>
  Object.assign(new Error(message), { code });
const badFile = coded('BAD_FILE');
const lookAlikes = [
  coded('JAM'),
  coded('BAD_FILE_TRAY'),
  coded('bad_file'),
  () => new Error('BAD_FILE'),
  () => 'BAD_FILE',
  (message) => Object.assign(new Error(message), { name: 'BAD_FILE' }),
  (message) => new Error(message, { cause: badFile('Inner') }),
];

cases(
  'runs any queue, whatever the printer throws',
  { count: 100 },
  ({ any, fake, call }) => {
    const jobs = any.list(
      () => ({
        id: any.chance(0.8) ? any.integer(0, 30) : any.text('007'),
        ...any.of({}, { pages: 0 }),
      }),
      {
        max: any.of(3, 8),
      },
    );
    if (jobs.length > 0 && any.chance(0.2)) jobs.push(jobs[0]);
    const failures = any.chance(0.3)
      ? { throwsOnly: [badFile] }
      : { throws: [...lookAlikes.map(() => badFile), ...lookAlikes] };
    const printer = fake.object('printer', { print: fake.sync(failures) });
    call(
      'runQueue',
      runQueue,
      jobs,
      printer,
      fake.sync('log', { fails: false }),
    );
  },
);
