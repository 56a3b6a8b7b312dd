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
  '/__proto__',
  '/roll,',
];

cases(
  'runs any line, whatever its handler does',
  {
    checks: ['order'],
    errors: ['cause'],
    throws: [SyntaxError, UnknownCommandError, CommandFailedError],
    count: 70,
  },
  async ({ any, fake, call, sleep }) => {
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
      () => any.of(any.word(), '0', '6', 'GG', '/roll', 'a,b', '"a', 'b"'),
      { max: any.of(3, 3, 3, 14) },
    );
    const start = any.chance(0.7) ? any.of(...KNOWN) : any.of(...OTHERS);
    const run = () =>
      call(
        'runCommand',
        runCommand,
        [start, ...words].join(' ').trim(),
        commands,
        typing,
      );
    const first = run();
    if (any.chance(0.25)) await sleep(5).then(run);
    await first;
    if (any.chance(0.15)) {
      commands.delete('roll');
      await run();
    }
  },
);
