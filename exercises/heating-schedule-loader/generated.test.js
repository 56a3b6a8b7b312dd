import { cases } from 'faultline/testing';
import { loadSchedule } from './solution.js';

const VALID = [
  '{"on":"06:30"}',
  ' {"days": [1, null]}\n',
  '{}',
  '{"from":"2024-01-05T06:30:00.000Z"}',
  '[]',
  'null',
  '0',
  'false',
  '""',
  '"{}"',
  '{"error":"E4"}',
];
const INVALID = ['', ' ', '{"on":', 'on=6', 'undefined', '{} {}', '{"on":1,}'];

const missingFile = (message) =>
  Object.assign(new Error(message), { code: 'ENOENT' });

cases(
  'calls back once, whatever is read',
  { level: 'easy', count: 80 },
  async ({ any, fake, call, later, sleep, see }) => {
    const result = any.of(
      [any.error(Error, TypeError, SyntaxError, missingFile)],
      [null, any.of(...INVALID)],
      [null, any.of(...VALID)],
      [null, any.of(...VALID)],
    );
    let calls = 0;
    const read = (room, done) =>
      later(() => {
        see('The number of calls to callback before done is called', calls);
        done(...result);
        see('The number of calls to callback before done returns', calls);
      });
    const storage = fake.object('storage', {
      read: fake.sync(read, { fails: false, args: (room) => [room] }),
    });
    const callback = fake.sync('callback', () => ++calls, {
      fails: 0.35,
      throws: [SyntaxError],
      args: (error, schedule) => (error ? [error] : [error, schedule]),
    });
    // What loadSchedule returns is left open.
    call(
      'loadSchedule',
      (...args) => void loadSchedule(...args),
      any.of(any.word(), 'Living Room'),
      storage,
      callback,
    );
    await sleep(50);
  },
);
