import { cases } from 'faultline/testing';
import { loadLevel } from './solution.js';

cases(
  'loads a level, whatever fails and in any order',
  {
    checks: ['time'],
    throwsSync: false,
    throws: [(message) => new DOMException(message, 'AbortError')],
  },
  async ({ any, fake, call }) => {
    const delays = any.shuffled([10, 30, any.of(70, 60000)]);
    const failing = [any.chance(0.25), any.chance(0.25), any.boolean()];
    const [map, sprites, music] = failing.map((fails, index) =>
      fake.async(() => (any.chance(0.1) ? any.error() : any.value()), {
        fails,
        delay: delays[index],
      }),
    );
    // When the warning comes is left open, and so is whether a failed level has one.
    const warn = fake.sync('warn', {
      fails: false,
      compare: failing[0] || failing[1] ? false : 'any-order',
    });
    await call(
      'loadLevel',
      loadLevel,
      any.of(any.integer(0, 20), any.text()),
      fake.object('assets', { map, sprites, music }),
      warn,
    );
  },
);
