import { cases } from 'faultline/testing';
import { resumeGame } from './solution.js';

const coded = (code) => (message) =>
  Object.assign(new Error(message), { code });
const others = [
  TypeError,
  () => new Error('NOT_FOUND'),
  ...['BUSY', 'DISK_NOT_FOUND', 404].map(coded),
];
const throwsOnly = [...others, ...others.map(() => coded('NOT_FOUND'))];

cases(
  'starts a new game only in an empty slot',
  { checks: ['order'], throwsSync: false },
  async ({ any, fake, call }) => {
    const step = () =>
      fake.async(() => any.value(), { fails: 0.45, throwsOnly });
    const saves = fake.object('saves', { read: step() });
    const game = fake.object('game', { restore: step(), startNew: step() });
    await call('resumeGame', resumeGame, any.integer(0, 9), saves, game);
  },
);
