import { cases } from 'faultline/testing';
import { encodeSet } from './solution.js';

cases(
  'makes every size or none, whatever fails and in any order',
  { errors: ['errors'], count: 40 },
  async ({ any, fake, call, see, sleep, now }) => {
    const sizes = any
      .shuffled([240, 480, 720, 1080, 2160])
      .slice(0, any.of(0, 1, 2, 3, 3, 4, 5));
    const files = sizes.map((size, index) =>
      index === 0 && any.chance(0.2) ? 0 : `${size}.mp4`,
    );
    // Each size has its own plan, so that the order of the calls is left open.
    const plans = (share) =>
      sizes.map(() => ({
        ms: any.of(0, 10, 30, 70),
        fails: any.chance(share),
        error: any.thrown(),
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
      return run(encodes[sizes.indexOf(size)], files[sizes.indexOf(size)]);
    }
    const options = { fails: false, compare: 'any-order' };
    const encoder = fake.object('encoder', {
      encode: fake.sync(encode, options),
      remove: fake.sync((file) => run(removals[files.indexOf(file)]), options),
    });
    await call('encodeSet', encodeSet, any.word(), sizes, encoder);
    see(
      'all the encodes start together',
      starts.every((time) => time === 0),
    );
    see('nothing is running when it settles', running === 0);
  },
);
