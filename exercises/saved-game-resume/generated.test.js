import { cases } from 'faultline/testing';
import { resumeGame } from './solution.js';

const coded = (code) => (message) =>
  Object.assign(new Error(message), { code });
const others = [
  TypeError,
  () => new Error('NOT_FOUND'),
  () => 'NOT_FOUND',
  (message) => new Error(message, { cause: coded('NOT_FOUND')('No disk') }),
  (message) => new DOMException(message, 'NotFoundError'),
  ...[
    'BUSY',
    'DISK_NOT_FOUND',
    'NOT_FOUND_DISK',
    'not_found',
    'ENOENT',
    404,
  ].map(coded),
];
const throwsOnly = [...others, ...others.map(() => coded('NOT_FOUND'))];

cases(
  'starts a new game only in an empty slot',
  { checks: ['order', 'identity'], throwsSync: false, count: 80 },
  async ({ any, fake, call }) => {
    const step = () =>
      fake.async(() => any.value(), { fails: 0.45, throwsOnly });
    const saves = fake.object('saves', { read: step() });
    const game = fake.object('game', { restore: step(), startNew: step() });
    await call(
      'resumeGame',
      resumeGame,
      any.of(any.integer(0, 9), any.text()),
      saves,
      game,
    );
  },
);
