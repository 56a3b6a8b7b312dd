import { cases } from 'faultline/testing';
import { SKIP } from './skip.js';
import { playScene } from './solution.js';

cases(
  'plays any script, whatever its commands do',
  { checks: ['time'], count: 80 },
  async ({ any, fake, call, see }) => {
    const opening = any.list(
      () =>
        any.of(
          'pan',
          'zoom',
          0,
          undefined,
          any.of(null, ['pan', 'zoom'], () => {}),
        ),
      {
        min: any.chance(0.1) ? 0 : 1,
        max: 2,
      },
    );
    const [recovers, cleansUp] = [any.chance(0.7), any.chance(0.7)];
    const [ending, bug] = [any.value(), any.chance(0.15) && any.error()];
    function* ask(command) {
      see('The value of a yield', yield command);
    }
    function* script() {
      try {
        try {
          for (const command of opening) yield* ask(command);
        } catch (error) {
          see('The error that the script catches', error);
          if (!recovers) throw error;
          yield* ask('subtitle');
        } finally {
          try {
            if (cleansUp) yield* ask('fade');
          } catch (error) {
            see('The error that the cleanup catches', error);
            yield* ask('cut');
          }
        }
        if (bug) throw bug;
        if (opening.length > 0) yield* ask('bow');
        return ending;
      } finally {
        if (cleansUp) yield* ask('show controls');
      }
    }

    let skippable = any.of(
      [],
      ['pan', 0],
      ['zoom', undefined],
      ['subtitle'],
      ['subtitle', 'bow'],
    );
    function resultOf(command) {
      if (!skippable.includes(command))
        return any.of(
          any.value(),
          any.value(),
          any.of('skipped', Symbol('skip'), any.error(), {
            done: true,
            error: 'None',
          }),
        );
      skippable = [];
      return SKIP;
    }
    const slowly = fake.async('the command', resultOf, {
      compare: false,
      fails: 0.35,
    });
    const perform = fake.sync(
      'perform',
      (command) => any.of(resultOf, slowly)(command),
      { fails: 0.1 },
    );
    await call('playScene', playScene, script(), perform);
  },
);

cases(
  'skips one scene and not another that is under way',
  { count: 14, rounds: 'one' },
  async ({ any, fake, call, sleep }) => {
    function* script(name) {
      try {
        yield 'pan';
        return yield name;
      } finally {
        yield 'show controls';
      }
    }
    const scenes = [];
    for (const [name, result] of any.shuffled([
      ['duel', SKIP],
      ['feast', 'eat'],
    ])) {
      const perform = fake.async(
        `perform (${name})`,
        (command) => (command === name ? result : 'done'),
        { fails: false },
      );
      scenes.push(
        call(`playScene (${name})`, playScene, script(name), perform),
      );
      await sleep(any.of(1, 45, 95));
    }
    await Promise.all(scenes);
  },
);

cases('plays a long script', { count: 1, rounds: 'one' }, async ({ call }) => {
  function* script() {
    let frames = 0;
    while (frames < 1100) frames += yield 'wait a frame';
    return frames;
  }
  await call('playScene', playScene, script(), async () => 1);
});
