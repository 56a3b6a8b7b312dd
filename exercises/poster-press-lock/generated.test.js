import { cases } from 'faultline/testing';
import { printPoster } from './solution.js';

cases(
  'prints any poster, whichever step fails',
  { level: 'easy', checks: ['order'] },
  ({ any, fake, call }) => {
    const lock = fake.object('lock', {
      acquire: fake.sync(),
      release: fake.sync({ fails: false }),
    });
    const press = fake.object('press', {
      load: fake.sync(),
      print: fake.sync(() => any.value()),
    });
    const poster = { paper: any.of('A0', 'A2', 'A3'), file: any.word() };
    call('printPoster', printPoster, poster, lock, press);
  },
);
