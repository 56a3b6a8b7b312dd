import { cases } from 'faultline/testing';
import { memoryArchive } from './archive.js';
import { providers } from './providers.js';
import { captureAll, loadFeeds } from './solution.js';

const errors = ({ name, provider, kind, status, cause }) => ({
  name,
  provider,
  kind,
  status,
  // The cause of a timeout is left open.
  cause: kind === 'timeout' ? undefined : cause,
});

// What the archive throws may look like a failure of the provider.
const ARCHIVE_FAULTS = [
  TypeError,
  SyntaxError,
  (message) => new DOMException(message, 'TimeoutError'),
  (message) => Object.assign(new Error(message), { kind: 'http', status: 503 }),
  (message) => Object.assign(new Error(message), { kind: 'network' }),
  (message) => message,
  () => 0,
];

const TRANSIENT = [408, 429, 500, 502, 503, 504];
const PERMANENT = [300, 400, 404, 407, 409, 425, 428, 499, 501, 505, 599];
// Forms such as '1e1' and '5.0' are left open.
const RETRY_AFTER = [
  '0',
  '1',
  '7',
  '29',
  '30',
  '31',
  '120',
  '3000000',
  '',
  '-1',
  '1.5',
  '5s',
  'in 5',
  'soon',
];

const someProviders = (any) =>
  any.shuffled(providers).slice(0, any.of(1, 1, 2, 3));

/** A copy of the provider, with a URL of its own that gives these responses. */
function serve({ any, fake }, provider, responses, options) {
  const url = `${provider.url}/${any.id()}`;
  fake.route(`GET ${url}`, responses, options);
  return { ...provider, url };
}

function attemptFrom(any) {
  if (any.chance(0.3)) return { fail: any.of('drop', 'body', 'hang', 'stall') };
  return {
    status: any.chance(0.7)
      ? any.of(...TRANSIENT)
      : any.of(200, any.of(...PERMANENT)),
    headers: any.boolean() ? { 'Retry-After': any.of(...RETRY_AFTER) } : {},
    text: any.word(),
    delay: any.of(0, 0, 300),
  };
}

function replyFrom(any, { listKey }) {
  const listing = (value) => JSON.stringify({ [listKey]: value });
  const body = any.boolean()
    ? listing(any.list(() => any.of(any.word(), 0, null), { max: 2 }))
    : any.of(
        '',
        '<html>',
        'null',
        '0',
        '[]',
        '{"other":[]}',
        listing(null),
        listing('none'),
        listing({ length: 0 }),
      );
  return { status: any.of(200, 200, 200, 201, 299, 300, 404, 503), body };
}

cases(
  'retries any run of failures',
  { checks: ['time', 'aborts'], errors, count: 32 },
  async (kit) => {
    const { any, fake, call } = kit;
    const sources = someProviders(any).map((provider) =>
      serve(
        kit,
        provider,
        any.list(() => attemptFrom(any), { min: 3, max: 3 }),
      ),
    );
    const add = fake.async({
      fails: false,
      delay: 0,
      compare: 'any-order',
      args: (name, { status, body }) => [name, { status, body }],
    });
    await call(
      'captureAll',
      captureAll,
      sources,
      fake.object('archive', { add }),
    );
  },
);

const promisedOf = ({ provider, state, entries, error, savedAt }) => ({
  provider,
  state,
  entries,
  error: state === 'fresh' ? undefined : error,
  savedAt: state === 'stale' ? savedAt : undefined,
});

cases(
  'loads feeds from any archive',
  {
    errors,
    count: 32,
    result: (value, { failed }) => (failed ? value : value.map(promisedOf)),
  },
  async (kit) => {
    const { any, call } = kit;
    const saved = {};
    const sources = someProviders(any).map((provider) => {
      saved[provider.name] = any.list((savedAt) => ({
        ...replyFrom(any, provider),
        savedAt,
      }));
      const responses = any.list(
        () => {
          const { status, body } = replyFrom(any, provider);
          return any.chance(0.2) ? { fail: 'drop' } : { status, text: body };
        },
        { min: 1, max: 2 },
      );
      return serve(kit, provider, responses);
    });
    await call('loadFeeds', loadFeeds, sources, memoryArchive(saved));
  },
);

cases(
  'tells this run from the ones just before it',
  {
    errors,
    count: 6,
    rounds: 'one',
    result: (value, { failed }) =>
      failed ? value : value.map(({ state, entries }) => ({ state, entries })),
  },
  async (kit) => {
    const { any, call } = kit;
    const good = { json: { films: [any.word()] } };
    const bad = any.of({ fail: 'drop' }, { status: 404 }, { text: 'null' });
    const source = serve(
      kit,
      providers[0],
      any.of([good, good, bad], [good, bad], [bad, good]),
    );
    const outage = Array(any.of(0, 0, 25)).fill({
      status: 503,
      body: '',
      savedAt: 2,
    });
    const archive = memoryArchive({
      rialto: [{ status: 200, body: '{"films":[]}', savedAt: 1 }, ...outage],
    });
    for (let run = 0; run < 3; run++)
      await call('loadFeeds', loadFeeds, [source], archive);
  },
);

cases(
  'passes on any failure of the archive',
  { errors, count: 14, rounds: 'one' },
  async (kit) => {
    const { any, fake, call } = kit;
    const method = any.of('add', 'add', 'list');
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
    await call('loadFeeds', loadFeeds, sources, archive);
  },
);
