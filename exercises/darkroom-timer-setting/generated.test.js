import { cases } from 'faultline/testing';
import { loadTimer } from './solution.js';

const UNUSABLE = [
  null,
  '',
  '{"seconds":',
  'undefined',
  'null',
  '45',
  'true',
  '"90"',
  '[]',
  '[90]',
  '{}',
  '[{"seconds":90}]',
  '{"__proto__":{"seconds":90}}',
  JSON.stringify('{"seconds":90}'),
];

function savedFrom(any) {
  const seconds = any.chance(0.6)
    ? any.of(
        any.number(-1, 2, 0, 1),
        any.integer(1, 100000, 60),
        any.of(1e-9, 1e21),
      )
    : any.of('45', '', true, null, [45], {}, undefined);
  const others = any.of(
    {},
    { beep: any.value() },
    { [any.of('laps', 'length', 'constructor', 'hasOwnProperty')]: [0] },
  );
  return any.chance(0.3)
    ? any.of(...UNUSABLE)
    : any.of('', ' ') + JSON.stringify({ ...others, seconds });
}

cases('loads whatever is saved', { count: 100 }, ({ any, fake, call }) => {
  let text, isBlocked;
  const fault = any.thrown(
    (message) => new DOMException(message, 'SecurityError'),
  );
  const getItem = fake.sync(
    (key) => {
      if (isBlocked) throw fault;
      return key === 'timer' ? text : null;
    },
    { fails: false, compare: false },
  );
  const storage = fake.object('storage', { getItem });
  for (let left = any.of(1, 1, 2); left > 0; left--) {
    text = savedFrom(any);
    isBlocked = any.chance(0.2);
    call('loadTimer', loadTimer, storage);
  }
});
