import { cases } from 'faultline/testing';
import { playStop } from './solution.js';

cases(
  'plays any stops, whatever fails',
  {
    level: 'easy',
    checks: ['time'],
    result: (value, { failed }) => failed && value,
    throws: [(message) => new DOMException(message, 'AbortError')],
    count: 50,
  },
  async ({ any, fake, call, see }) => {
    let shown = 'menu';
    const show = (view) => fake.sync(() => (shown = view), { fails: false });
    const play = () => {
      see('The screen when the recording starts', shown);
      return any.value();
    };
    // The count may start at any point, so its time and that of warn are open.
    const count = fake.async({
      fails: 0.5,
      delay: [0, 50, 20_000, Infinity],
      compare: 'any-order',
    });
    const guide = {
      player: fake.object('player', {
        play: fake.async(play, { fails: 0.4, delay: [10, 9000, 600_000] }),
      }),
      stats: fake.object('stats', { count }),
      screen: fake.object('screen', {
        showPlaying: show('playing'),
        showMenu: show('menu'),
      }),
      warn: fake.sync('warn', { fails: false, compare: 'any-order' }),
    };
    for (const stop of any.list(() => any.of(0, 14), { min: 1, max: 2 })) {
      await call('playStop', playStop, stop, guide);
      see('The screen when playStop ends', shown);
    }
  },
);
