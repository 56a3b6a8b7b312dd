import { cases } from 'faultline/testing';
import { CircuitOpenError } from './circuit-open-error.js';
import { createBreaker } from './solution.js';

/** Two breakers for one service, and a way to make a call that has the given outcome after `ms`. */
function breakerFrom({ any, fake, call, sleep }, threshold, coolDownMs) {
  const plans = new Map();
  const outages = new Set();
  function answer(region) {
    const { outcome, value, ms } = plans.get(region);
    const end = () => {
      if (outcome === 'success') return value;
      outages[outcome === 'outage' ? 'add' : 'delete'](value);
      throw value;
    };
    return ms === 0 ? end() : sleep(ms).then(end);
  }
  const service = fake.sync('call', answer, { fails: false });
  const settings = {
    threshold,
    coolDownMs,
    isOutage: (error) => outages.has(error),
  };
  const breakers = {
    price: createBreaker(service, settings),
    'another breaker': createBreaker(service, settings),
  };
  return (outcome, ms, name = 'price') => {
    const region = any.id();
    const value =
      outcome === 'success' && any.chance(0.9)
        ? any.value()
        : any.thrown(CircuitOpenError);
    plans.set(region, { outcome, value, ms });
    return call(name, breakers[name], region, ...any.of([], [0], [18, 'peak']));
  };
}

cases('follows any run of outcomes', { count: 34 }, async (kit) => {
  const { any, sleep } = kit;
  const coolDownMs = any.of(200, 5000);
  const ask = breakerFrom(kit, any.integer(1, 3), coolDownMs);
  for (let left = any.integer(3, 10); left > 0; left--) {
    const ms = any.of(0, 100, 100, coolDownMs + 100);
    const first = ask(
      any.of('outage', 'outage', 'outage', 'success', 'other error'),
      ms,
    );
    // This call ends before the first, so it is never under way when the breaker opens.
    if (ms > 0 && any.chance(0.3))
      await sleep(any.of(10, ms - 30)).then(() =>
        ask(any.of('success', 'other error'), 20),
      );
    await first;
    await sleep(any.of(1, 1, coolDownMs - 1, coolDownMs, coolDownMs + 1));
  }
});

cases(
  'counts outages that overlap',
  { count: 8, rounds: 'one' },
  async (kit) => {
    const threshold = kit.any.integer(2, 5);
    const ask = breakerFrom(kit, threshold, kit.any.of(0, 200, 200));

    const delays = kit.any
      .shuffled([10, 20, 30, 40, 50])
      .slice(0, threshold - kit.any.of(0, 0, 1));
    await Promise.all(delays.map((ms) => ask('outage', ms)));
    await kit.sleep(kit.any.of(199, 200));
    await Promise.all([
      ask('success', 10),
      ask('success', 20),
      ask('success', 30, 'another breaker'),
    ]);
  },
);
