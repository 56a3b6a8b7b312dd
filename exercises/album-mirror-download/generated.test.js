import { cases } from 'faultline/testing';
import { ChecksumError } from './errors.js';
import { downloadAlbum } from './solution.js';

const throws = [ChecksumError, (message) => new AggregateError([], message)];

cases(
  'takes the first good copy from any mirrors',
  {
    checks: ['time', 'identity'],
    errors: ['errors'],
    throwsSync: false,
    throws,
    count: 65,
  },
  async ({ any, fake, call }) => {
    const checksum = any.of('c0ffee', 'c0ffee', '0', '');
    const wrong = [
      'bad',
      'C0FFEE',
      'c0ffee0',
      'c0ff',
      '00',
      '',
      0,
      undefined,
    ].filter((each) => each !== checksum);
    const kinds = any.list(
      () => any.of('good', 'corrupt', 'corrupt', 'broken', 'broken'),
      { max: any.of(3, 3, 3, 6, 12) },
    );
    // No two delays are equal, because either copy may win a tie.
    const delays = any.shuffled([
      0, 20, 40, 60, 90, 150, 400, 900, 3000, 9000, 60_000, 600_000,
    ]);
    if (kinds.includes('good') && any.chance(0.3)) {
      kinds.unshift('silent');
      delays.unshift(Infinity);
    }
    const offline = any.error();
    const failure = any.chance(0.3) && { throwsOnly: [() => offline] };
    const mirrors = kinds.map((kind, index) => {
      const copy = {
        checksum: kind === 'corrupt' ? any.of(...wrong) : checksum,
        tracks: index,
      };
      const download = fake.async(() => copy, {
        fails: kind === 'broken',
        delay: delays[index],
        ...failure,
      });
      return fake.object(`mirrors[${index}]`, { download });
    });
    if (kinds.length > 0 && !kinds.includes('good') && any.chance(0.2))
      mirrors.push(mirrors[0]);
    await call('downloadAlbum', downloadAlbum, mirrors, checksum);
  },
);
