import { cases } from 'faultline/testing';
import { lightsOut } from './solution.js';

cases(
  'calls back once, however the rooms answer',
  { result: () => {} },
  async ({ any, fake, call, see, sleep }) => {
    const rooms = any.list(
      () => any.of(any.id(), any.id(), 'Hall', 'Hall', '', '__proto__'),
      any.chance(0.03) ? { min: 35, max: 35 } : { max: 5 },
    );
    const failing = any.of(0, 0.3, 0.6);
    const answers = rooms.map(() => (any.chance(failing) ? any.error() : null));
    const turns = any.shuffled([...rooms.keys()]);
    const waiting = [];
    let calls = 0;
    const switchOff = fake.sync((room, done) => waiting.push(done), {
      fails: false,
      compare: 'any-order',
      args: (room) => [room],
    });
    const callback = fake.sync('callback', () => void calls++, {
      fails: false,
    });
    call(
      'lightsOut',
      lightsOut,
      rooms,
      fake.object('lights', { switchOff }),
      callback,
    );
    see('The number of calls to callback before lightsOut returned', calls);
    await sleep(10);
    see('The number of rooms asked before any had answered', waiting.length);
    for (const [index, turn] of turns.entries()) {
      waiting[turn]?.(answers[index]);
      await sleep(10);
      see(`The number of calls to callback after answer ${index + 1}`, calls);
    }
  },
);
