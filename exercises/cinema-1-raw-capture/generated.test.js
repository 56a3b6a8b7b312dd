import { cases } from 'faultline/testing';
import { capture, captureAll } from './solution.js';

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
  (message) => new DOMException(message, 'AbortError'),
  (message) => Object.assign(new Error(message), { kind: 'http', status: 503 }),
  (message) => message,
  () => 0,
];

const options = { checks: ['time', 'aborts'], errors, throwsSync: false };
const args = (name, { status, body }) => [name, { status, body }];

const NAMES = ['rialto', 'Reel', 'usher', '7', '2', 'constructor'];

function providerFrom({ any, fake }, name, routeOptions) {
  const url = `/feeds/${any.id()}`;
  const reply = {
    status: any.boolean()
      ? any.of(200, 201, 299)
      : any.of(300, 400, 404, 429, 500, 503),
    text: any.text('{ "films": [] }\n', 'null', '<h1>Sorry</h1>'),
    delay: any.of(0, 0, 30, 30, 800, 4999, 5001),
    fail: any.chance(0.35)
      ? any.of('drop', 'body', 'hang', 'stall')
      : undefined,
  };
  const noContent = { status: any.of(204, 304) };
  fake.route(`GET ${url}`, any.chance(0.1) ? noContent : reply, routeOptions);
  return { name, url };
}

function providersFrom(kit, count, routeOptions) {
  const names = kit.any.shuffled(NAMES);
  return Array.from({ length: count }, (_, index) =>
    providerFrom(kit, names[index] ?? kit.any.id(), routeOptions),
  );
}

cases(
  'captures any response',
  { ...options, count: 50, result: (value, { failed }) => failed && value },
  async (kit) => {
    const add = kit.fake.async({
      fails: 0.3,
      throwsOnly: ARCHIVE_FAULTS,
      delay: [10, 6000],
      args,
    });
    await kit.call(
      'capture',
      capture,
      providerFrom(kit, kit.any.of(...NAMES)),
      kit.fake.object('archive', { add }),
    );
  },
);

cases('captures from any providers', { ...options, count: 16 }, async (kit) => {
  const providers = providersFrom(kit, kit.any.of(0, 1, 2, 2, 3, 3, 4, 12));
  const add = kit.fake.async({ fails: false, compare: 'any-order', args });
  await kit.call(
    'captureAll',
    captureAll,
    providers,
    kit.fake.object('archive', { add }),
  );
});

// Whether it first waits for the other providers is left open.
cases(
  'captureAll passes on any failure of the archive',
  { errors, count: 18, rounds: 'one' },
  async (kit) => {
    const providers = providersFrom(kit, kit.any.integer(1, 3), {
      compare: false,
    });
    const unlucky = kit.any.of(...providers).name;
    const fault = kit.any.error(...ARCHIVE_FAULTS);
    const add = kit.fake.async(
      (name) => {
        if (name === unlucky) throw fault;
      },
      { fails: false, compare: false },
    );
    await kit.call(
      'captureAll',
      captureAll,
      providers,
      kit.fake.object('archive', { add }),
    );
  },
);
