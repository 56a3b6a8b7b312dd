import { cases } from 'faultline/testing';
import { memoryArchive } from './archive.js';
import { rialto } from './providers.js';
import { loadFeeds, matchFilms } from './solution.js';

const ENTRY_OF = {
  rialto: (id, title, runtime, synopsis) => ({ id, title, runtime, synopsis }),
  reel: (film, name, length, plot) => ({ ids: { film }, name, length, plot }),
  usher: (id, label, seconds, blurb) => ({
    film_id: id,
    label,
    seconds,
    blurb,
  }),
};

const BLANK = [undefined, null, '', '  ', '\t\n'];
const NOT_TEXT = [0, 1917, false, true, {}, [], ['Kiln']];
// Near misses such as '104min' and ' 104 min' are left open.
const TIMES = {
  rialto: [104, 1, 92.5, 600, 0, -1, NaN, '104', '104 min', true, false, [104]],
  reel: [
    '104 min',
    '1 min',
    '90 min',
    '1040 min',
    '0x10 min',
    '0 min',
    '-5 min',
    '104',
    'min',
    '2 hr',
    '1 hr 44 min',
    '104 min 30 s',
    104,
    0,
    ['104 min'],
  ],
  usher: [6250, 6269, 6270, 60, 30, 29, 1, 0, -90, '6250', true, false, [6250]],
};
const PROVIDERS = Object.keys(ENTRY_OF);
// Fields that mean something only in a record, or to another provider.
const STRAY = {
  ...ENTRY_OF.rialto(7, 'Stray', 7, 'Stray.'),
  ...ENTRY_OF.reel('7', 'Stray', '7 min', 'Stray.'),
  ...ENTRY_OF.usher('7', 'Stray', 420, 'Stray.'),
  provider: 'odeum',
  filmId: '7',
  minutes: 7,
};

function entryFrom(any, provider) {
  const mostly = (usual, odd) => any.of(...(any.chance(0.8) ? usual : odd));
  const ids =
    provider === 'rialto'
      ? [41, 41, 9, 0]
      : ['41', '41', '9', '0', '041', '__proto__'];
  const entry = ENTRY_OF[provider](
    mostly(ids, BLANK),
    mostly(['Kiln', 'Kiln', ' Low  Tide\n', '0'], [...BLANK, ...NOT_TEXT]),
    mostly(TIMES[provider], BLANK),
    any.boolean()
      ? any.of('Pots.', ' A  ferry.\n')
      : any.of(...BLANK, ...NOT_TEXT),
  );
  if (provider === 'reel' && any.chance(0.1))
    entry.ids = any.of(undefined, null);
  return any.chance(0.15) ? { ...STRAY, ...entry } : entry;
}

const oddEntryFrom = (any) =>
  any.of(
    null,
    0,
    false,
    'Kiln',
    [],
    {},
    { name: 'Kiln', ids: null },
    entryFrom(any, 'rialto'),
  );

const options = {
  errors: ['name', 'provider', 'kind'],
  result: (value, { failed }) =>
    failed
      ? value
      : {
          films: value.films,
          waiting: value.waiting,
          rejected: value.rejected?.map(({ entry, error }) => ({
            entry,
            error,
          })),
        },
};

for (const provider of PROVIDERS) {
  cases(
    `reads any entry from ${provider}`,
    { ...options, count: 80, rounds: 'one' },
    ({ any, call }) => {
      const entries = [entryFrom(any, provider)];
      call('matchFilms', matchFilms, [{ provider, state: 'fresh', entries }]);
    },
  );
}

cases(
  'matches the films of any feeds',
  { ...options, count: 45 },
  ({ any, call }) => {
    const feeds = any
      .shuffled(PROVIDERS)
      .slice(0, any.of(0, 1, 2, 3, 3))
      .map((provider) => {
        const entries = any.list(
          () =>
            any.chance(0.2) ? oddEntryFrom(any) : entryFrom(any, provider),
          { max: 3 },
        );
        if (entries.length > 0 && any.chance(0.2)) entries.push(entries[0]);
        return { provider, state: any.of('fresh', 'stale'), entries };
      });
    call('matchFilms', matchFilms, feeds);
  },
);

cases(
  'refuses any entry from an unknown provider',
  { count: 16, rounds: 'one' },
  ({ any, call }) => {
    const known = {
      provider: 'reel',
      state: 'fresh',
      entries: [entryFrom(any, 'reel')],
    };
    const provider = any.of('odeum', 'Rialto', 'constructor', '__proto__');
    const unknown = {
      provider,
      state: any.of('fresh', 'stale'),
      entries: [oddEntryFrom(any)],
    };
    call('matchFilms', matchFilms, any.shuffled([known, unknown]));
  },
);

cases(
  'still retries and falls back',
  {
    checks: ['time'],
    count: 10,
    rounds: 'one',
    result: (feeds) => feeds[0]?.state,
  },
  async ({ any, fake, call }) => {
    const good = { status: 200, body: '{"films":[]}', savedAt: 1 };
    const responses = any.list(
      () => any.response({ text: good.body }, { statuses: [503] }),
      { min: 3, max: 3 },
    );
    fake.route('GET /rialto', responses);
    await call(
      'loadFeeds',
      loadFeeds,
      [rialto],
      memoryArchive({ rialto: any.of([], [good]) }),
    );
  },
);
