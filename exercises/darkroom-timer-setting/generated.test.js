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
];

cases('loads whatever is saved', { count: 100 }, ({ any, fake, call }) => {
  const seconds = any.chance(0.6)
    ? any.of(any.number(-1, 2, 0, 1), any.integer(1, 100000, 60))
    : any.of('45', '', true, null, [45], {}, undefined);
  const others = any.of({}, { beep: any.value() }, { [any.word()]: [0] });
  const text = any.chance(0.25)
    ? any.of(...UNUSABLE)
    : any.of('', ' ') + JSON.stringify({ ...others, seconds });
  const getItem = fake.sync((key) => (key === 'timer' ? text : null), {
    fails: any.chance(0.2),
    throws: [(message) => new DOMException(message, 'SecurityError')],
    compare: false,
  });
  call('loadTimer', loadTimer, fake.object('storage', { getItem }));
});
