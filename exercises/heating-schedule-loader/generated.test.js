import { cases } from 'faultline/testing';
import { loadSchedule } from './solution.js';

const TEXTS = [
  '{"on":"06:30"}',
  '[]',
  'null',
  '0',
  'false',
  '""',
  '',
  '{"on":',
  'on=6',
];

cases(
  'calls back once, whatever is read',
  { level: 'easy', checks: ['order'], result: () => {} },
  async ({ any, fake, call, later, sleep, see }) => {
    const result = any.chance(0.3) ? [any.error()] : [null, any.of(...TEXTS)];
    let calls = 0;
    const read = (room, done) =>
      later(() => {
        done(...result);
        see('The number of calls to callback before done returned', calls);
      });
    const storage = fake.object('storage', {
      read: fake.sync(read, { fails: false, args: (room) => [room] }),
    });
    const callback = fake.sync('callback', () => void calls++, {
      throws: [SyntaxError],
      args: (error, schedule) => (error ? [error] : [error, schedule]),
    });
    call('loadSchedule', loadSchedule, any.word(), storage, callback);
    await sleep(50);
  },
);
