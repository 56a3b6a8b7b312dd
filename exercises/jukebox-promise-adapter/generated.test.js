import { cases } from 'faultline/testing';
import { promisifyMethod } from './solution.js';

cases(
  'gives each of any calls its own outcome',
  { count: 60 },
  async ({ any, fake, call, see, later }) => {
    const tracks = ['A1'];
    function answer(...args) {
      see('the method is called on the device itself', this === device);
      const outcome = any.chance(0.35)
        ? [
            any.of(any.error(), 'JAMMED', { code: 7 }),
            ...any.of([], [any.value()]),
          ]
        : [
            any.of(null, undefined),
            any.of(any.value(), any.value(), tracks, any.error()),
          ].slice(0, any.of(0, 1, 2, 2, 2, 2, 2, 2));
      const done = () => args.at(-1)(...outcome);
      if (any.chance(0.2)) done();
      else later(done, any.of(10, 30, 70, 600_000));
      return any.value();
    }
    const name = any.word();
    const method = fake.sync(answer, {
      fails: 0.2,
      args: (...args) => [...args, `${args.length} in all`],
    });
    const driver = fake.object('device', { [name]: method });
    const device = any.of(driver, Object.create(driver));
    const remote = { play: promisifyMethod(device, name) };
    const play = any.of(remote.play, (...args) => remote.play(...args));
    const argument = () => (any.chance(0.1) ? () => {} : any.value());
    for (const args of any.list(
      () => any.list(argument, { max: any.of(3, 3, 9) }),
      { min: 1, max: 3 },
    )) {
      const outcome = call(name, play, ...args);
      if (!any.chance(0.4)) continue;
      const { value } = await outcome;
      if (value?.[0] === 'A1')
        see("it resolves with the driver's own list", value === tracks);
    }
  },
);
