import { cases } from 'faultline/testing';
import { CommandFailedError, UnknownCommandError } from './errors.js';
import { runCommand } from './solution.js';

const KNOWN = ['/roll', '/roll', '/8-Ball', '/dice/roll'];
const OTHERS = [
  '',
  '/',
  'roll',
  '!roll',
  'say /roll',
  '//roll',
  '/ roll',
  '/Roll',
  '/rol',
  '/rolls',
  '/constructor',
  '/size',
];

cases(
  'runs any line, whatever its handler does',
  {
    checks: ['order'],
    errors: ['cause'],
    throws: [SyntaxError, UnknownCommandError, CommandFailedError],
    count: 80,
  },
  async ({ any, fake, call }) => {
    const handlerFor = (name) =>
      any.of(fake.sync, fake.async)(
        `the ${name} handler`,
        () => (any.chance(0.1) ? any.error() : any.value()),
        { fails: 0.5 },
      );
    const commands = new Map(
      ['roll', '8-Ball', 'dice/roll'].map((name) => [name, handlerFor(name)]),
    );
    const typing = fake.object('typing', {
      start: fake.sync({ fails: false }),
      stop: fake.sync({ fails: false }),
    });
    const words = any.list(
      () => any.of(any.word(), '0', '6', 'GG', '/roll', 'a,b'),
      { max: 3 },
    );
    const start = any.chance(0.7) ? any.of(...KNOWN) : any.of(...OTHERS);
    await call(
      'runCommand',
      runCommand,
      [start, ...words].join(' ').trim(),
      commands,
      typing,
    );
  },
);
