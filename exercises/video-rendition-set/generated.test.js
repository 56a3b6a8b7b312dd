import { cases } from 'faultline/testing';
import { encodeSet } from './solution.js';

cases(
  'makes every size or none, whatever fails and in any order',
  {
    errors: ['errors'],
    throws: [(message) => new AggregateError([new Error('Busy')], message)],
    count: 45,
  },
  async ({ any, fake, call, see, sleep, now }) => {
    const sizes = any
      .shuffled([96, 144, 240, 360, 480, 540, 720, 900, 1080, 1440, 2160, 4320])
      .slice(0, any.of(0, 1, 2, 2, 3, 3, 4, 5, 12));
    const isRepeated = sizes.length > 0 && any.chance(0.2);
    if (isRepeated) sizes.push(sizes[0]);
    const falsyFile = any.of(0, '', null);
    const hasFalsyFile = !isRepeated && any.chance(0.25);
    // A size that is asked for twice makes two files.
    const fileOf = (size) =>
      hasFalsyFile && size === sizes[0] ? falsyFile : { size };
    const diskFull = any.error();
    // Each size has its own plan, so that the order of the calls is left open.
    const plans = (share) =>
      sizes.map(() => ({
        ms: any.of(0, 10, 30, 70, 600_000),
        fails: any.chance(share),
        error: any.chance(0.35) ? diskFull : any.thrown(),
      }));
    const [encodes, removals] = [plans(0.3), plans(0.4)];
    const starts = [];
    let running = 0;
    async function run({ ms, fails, error } = {}, result) {
      running++;
      await sleep(ms);
      running--;
      if (fails) throw error;
      return result;
    }
    function encode(video, size) {
      starts.push(now());
      return run(encodes[sizes.indexOf(size)], fileOf(size));
    }
    const options = { fails: false, compare: 'any-order' };
    const encoder = fake.object('encoder', {
      encode: fake.sync(encode, options),
      remove: fake.sync(
        (file) =>
          run(removals[file ? sizes.indexOf(file.size) : 0], any.value()),
        options,
      ),
    });
    await call('encodeSet', encodeSet, any.word(), sizes, encoder);
    see(
      'all the encodes start together',
      starts.every((time) => time === 0),
    );
    see('nothing is running when it settles', running === 0);
  },
);
