import { cases } from 'faultline/testing';
import { memoryArchive } from './archive.js';
import { providers } from './providers.js';
import { buildListings } from './solution.js';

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

const TIME_OF = {
  rialto: (minutes) => minutes,
  reel: (minutes) => `${minutes} min`,
  usher: (minutes) => minutes * 60,
};
const ARCHIVE_FAULTS = [
  TypeError,
  SyntaxError,
  (message) => new AggregateError([], message),
  (message) => Object.assign(new Error(message), { kind: 'network' }),
];

const errors = ['provider', 'kind', 'status', 'errors'];

function result(value, { failed }) {
  if (failed) return value;
  const { gaps, stale, errors, waiting, rejected } = value.report;
  const leftOut = rejected?.map(({ entry, error }) => ({ entry, error }));
  return {
    listings: value.listings,
    report: { gaps, stale, errors, waiting, rejected: leftOut },
  };
}

const someProviders = (any) =>
  any.shuffled(providers).slice(0, any.of(1, 2, 3, 3, 3));

/** A copy of the provider, with a URL of its own that gives these responses. */
function serve({ any, fake }, provider, responses, options) {
  const url = `${provider.url}/${any.id()}`;
  fake.route(`GET ${url}`, responses, options);
  return { ...provider, url };
}

function entryFrom(any, name, id, knownShare) {
  const minutes = TIME_OF[name](any.of(80, 95, 95, 104));
  return ENTRY_OF[name](
    name === 'rialto' ? id : id?.toString(),
    any.of('Kiln', 'KILN', '  Kiln II  ', 'A Kiln', 'Kiln (2D)'),
    any.chance(knownShare) ? minutes : any.of(null, 'TBC'),
    any.chance(knownShare)
      ? any.of('Pots.', 'Clay.', ' Ash.    ', 'A potter.')
      : any.of('', 7),
  );
}

/** Builds listings from providers whose feeds end up in the states drawn. */
async function build(kit, chosen, states, entriesOf) {
  const { any, call } = kit;
  const saved = {};
  const sources = chosen.map((provider) => {
    const text = JSON.stringify({
      [provider.listKey]: entriesOf(provider.name),
    });
    const state = any.of(...states);
    if (state === 'stale')
      saved[provider.name] = [{ status: 200, body: text, savedAt: 1 }];
    const failure = any.of(
      { status: 403 },
      { status: 404 },
      { text: '<html>' },
      { fail: any.of('drop', 'stall') },
    );
    const response = state === 'fresh' ? { text } : failure;
    const before = any.chance(0.15) ? [{ status: 503 }] : [];
    return serve(kit, provider, [
      ...before,
      { ...response, delay: any.of(0, 40, 90) },
    ]);
  });
  await call('buildListings', buildListings, sources, memoryArchive(saved));
}

cases(
  'chooses each field of a film',
  { errors, result, count: 30, rounds: 'one' },
  (kit) => {
    const { any } = kit;
    const states = any.of(
      ['fresh'],
      ['stale'],
      ['fresh', 'stale'],
      ['fresh', 'stale'],
    );
    return build(kit, any.shuffled(providers), states, (name) =>
      any.shuffled([9, 2]).map((id) => entryFrom(any, name, id, 0.8)),
    );
  },
);

cases('reports on any feeds', { errors, result, count: 24 }, (kit) => {
  const { any } = kit;
  return build(
    kit,
    someProviders(any),
    ['fresh', 'stale', 'missing'],
    (name) => {
      const ids = any
        .shuffled([9, 2, 0, undefined])
        .slice(0, any.integer(0, 3));
      const entries = ids.map((id) => entryFrom(any, name, id, 0.35));
      return any.chance(0.2) ? [any.of(null, {}), ...entries] : entries;
    },
  );
});

cases(
  'passes on any failure of the archive',
  { errors, count: 8, rounds: 'one' },
  async (kit) => {
    const { any, fake, call } = kit;
    const method = any.of('add', 'list');
    // After a good response, there is no need to call list.
    const status = method === 'add' ? any.of(200, 404, 503) : 404;
    const sources = someProviders(any).map((provider) =>
      serve(
        kit,
        provider,
        { status, json: { [provider.listKey]: [] } },
        { compare: false },
      ),
    );
    const faults = [any.error(...ARCHIVE_FAULTS)];
    const unlucky = any.of(...sources).name;
    const working = memoryArchive();
    const failOnce = (name, reply) => {
      if (name === unlucky && faults.length > 0) throw faults.pop();
      return working[method](name, reply);
    };
    const archive = fake.object('archive', {
      ...working,
      [method]: fake.async(failOnce, { fails: false, compare: false }),
    });
    await call('buildListings', buildListings, sources, archive);
  },
);
