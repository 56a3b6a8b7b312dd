import { cases } from 'faultline/testing';
import { capture, captureAll } from './solution.js';

const options = {
  checks: ['time', 'aborts'],
  throwsSync: false,
  errors: ({ name, provider, kind, status, cause }) => ({
    name,
    provider,
    kind,
    status: kind === 'http' ? status : undefined,
    cause: kind === 'network' ? cause : undefined,
  }),
};

function providerFrom({ any, fake }) {
  const name = any.id();
  const failures = ['status', 'drop', 'body', 'hang'];
  const reply = any.response(
    { text: any.text() },
    { failures, delays: [0, 30, 800, 4999, 5001] },
  );
  fake.route(`GET /${name}`, reply);
  return { name, url: `/${name}` };
}

cases(
  'captures any response',
  { ...options, count: 30, result: (value, { failed }) => failed && value },
  async (kit) => {
    const archive = kit.fake.object('archive', { add: kit.fake.async() });
    await kit.call('capture', capture, providerFrom(kit), archive);
  },
);

cases('captures from any providers', { ...options, count: 15 }, async (kit) => {
  const providers = kit.any.list(() => providerFrom(kit), { max: 3 });
  const add = kit.fake.async({ compare: 'any-order', delay: 10, fails: false });
  await kit.call(
    'captureAll',
    captureAll,
    providers,
    kit.fake.object('archive', { add }),
  );
});
