import { cases } from 'faultline/testing';
import { promisifyMethod } from './solution.js';

cases(
  'gives each of any calls its own outcome',
  { count: 50 },
  async ({ any, fake, call, later }) => {
    function answer(...args) {
      const outcome = any.chance(0.35)
        ? [
            any.of(any.error(), 'JAMMED', { code: 7 }),
            ...any.of([], [any.value()]),
          ]
        : [
            any.of(null, undefined),
            any.of(any.value(), any.value(), ['A1'], any.error()),
          ];
      const done = () => args.at(-1)(...outcome);
      if (any.chance(0.2)) done();
      else later(done, any.of(10, 30, 70));
      return any.value();
    }
    const name = any.word();
    const method = fake.sync(answer, {
      fails: 0.2,
      args: (...args) => [...args, `${args.length} in all`],
    });
    const play = promisifyMethod(
      fake.object('device', { [name]: method }),
      name,
    );
    const argument = () => (any.chance(0.1) ? () => {} : any.value());
    for (const args of any.list(() => any.list(argument), { min: 1, max: 3 })) {
      const outcome = call(name, play, ...args);
      if (any.chance(0.3)) await outcome;
    }
  },
);
