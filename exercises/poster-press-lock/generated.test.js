import { cases } from 'faultline/testing';
import { printPoster } from './solution.js';

// Where an error comes from decides what happens, and not what it says.
const throws = [
  () =>
    Object.assign(new Error('Another job has the lock'), { code: 'LOCKED' }),
  () => 'Paper jam',
];

cases(
  'prints any poster, whichever step fails',
  { level: 'easy', checks: ['order', 'identity'], throws },
  ({ any, fake, call }) => {
    const lock = fake.object('lock', {
      acquire: fake.sync(),
      release: fake.sync({ fails: false }),
    });
    const press = fake.object('press', {
      load: fake.sync(),
      print: fake.sync(() => any.value()),
    });
    const poster = { paper: any.of('A0', 'A2', 'A3'), file: any.text() };
    call('printPoster', printPoster, poster, lock, press);
    if (any.chance(0.3)) call('printPoster', printPoster, poster, lock, press);
  },
);
