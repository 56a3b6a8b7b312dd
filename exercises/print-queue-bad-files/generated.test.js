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
];

cases(
  'runs any queue, whatever the printer throws',
  { count: 80 },
  ({ any, fake, call }) => {
    const jobs = any.list(() => ({ id: any.integer(0, 30) }), {
      max: any.of(3, 8),
    });
    const failures = any.chance(0.3)
      ? { throwsOnly: [badFile] }
      : { throws: [badFile, badFile, badFile, ...lookAlikes] };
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
