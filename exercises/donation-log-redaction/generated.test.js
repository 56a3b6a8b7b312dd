import { cases } from 'faultline/testing';
import { redact } from './solution.js';

const SECRET_KEYS = [
  'password',
  'oldPassWord2',
  'token',
  'API_TOKENS',
  'card',
  'discarded',
  'CardUrl',
];
const OTHER_KEYS = [
  'amount',
  'note',
  'pass',
  'car',
  'URL',
  'imageUrl',
  'urls',
  'length',
  '',
];
const URLS = [
  '/a?t=1',
  '/a#b?c',
  '/a?b?c#d#e',
  '?t=1',
  '#top',
  '',
  'a/../b c',
  'https://Give.example?t=1',
  '/card',
  '/a?b\nc',
  ' /a%3Fb;c/ ',
];
const LEAVES = [0, 25, NaN, '', false, true, null, 'my password', '/a?t=1#b'];

const isObject = (value) => typeof value === 'object' && value !== null;

function objectsIn(value, found = new Set()) {
  if (!isObject(value) || found.has(value)) return found;
  found.add(value);
  for (const item of Object.values(value)) objectsIn(item, found);
  return found;
}

function contextFrom(any, depth) {
  const item = () => {
    if (depth === 0 || any.chance(0.6)) return any.of(...LEAVES);
    const inner = () => contextFrom(any, depth - 1);
    return any.boolean()
      ? inner()
      : any.list(() => (any.boolean() ? inner() : any.of(...LEAVES, [])), {
          max: 2,
        });
  };
  const entry = () => {
    if (any.chance(0.25))
      return ['url', any.of(...URLS, 0, null, { token: 't' })];
    return [
      any.chance(0.3) ? any.of(...SECRET_KEYS) : any.of(...OTHER_KEYS),
      item(),
    ];
  };
  return Object.fromEntries(any.list(entry, { max: 3 }));
}

cases('redacts any context', { count: 70 }, ({ any, call, see }) => {
  const context = contextFrom(any, 2);
  const { value } = call('redact', redact, context);
  const originals = objectsIn(context);
  see(
    'every object and array in the result is a copy',
    [...objectsIn(value)].every((each) => !originals.has(each)),
  );
});

cases(
  'tells a loop from a second use, at any depth',
  { count: 20, rounds: 'one' },
  ({ any, call }) => {
    const chain = [{}, ...any.list(() => any.of({}, []), { min: 1, max: 7 })];
    const add = (parent, key, item) =>
      Array.isArray(parent) ? parent.push(item) : (parent[key] = item);
    chain.slice(1).forEach((item, index) => add(chain[index], 'inner', item));
    add(chain.at(-1), 'url', any.of(...URLS));
    add(
      any.of(...chain),
      any.of('again', 'again', 'token', 'url'),
      any.of(...chain),
    );
    call('redact', redact, chain[0]);
    call('redact', redact, chain[0]);
  },
);

cases(
  'keeps keys that have a meaning in JavaScript',
  { count: 12, rounds: 'one' },
  ({ any, call }) => {
    const key = any.of('constructor', 'hasOwnProperty', 'toJSON');
    const form = { [key]: any.of('gift', { token: 't' }), card: '4242' };
    call('redact', redact, any.of(form, { form }));
  },
);

cases(
  'leaves nothing out of a large context',
  { count: 1, rounds: 'one' },
  ({ see }) => {
    let context = {
      token: 't',
      note: 'x'.repeat(3000),
      gifts: Array(150).fill(5),
    };
    for (let depth = 0; depth < 24; depth++) context = { inner: context };
    let copy = redact(context);
    while (copy?.inner) copy = copy.inner;
    see('The token, 24 levels down', copy?.token);
    see('The length of the note', copy?.note?.length);
    see('The number of gifts', copy?.gifts?.length);
  },
);
