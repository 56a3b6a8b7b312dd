import { expect, test } from 'vitest';
import { CAPACITY, simulate, SLOT } from '../../../src/site/lesson-blocks/retry-plot/simulate.ts';

const scenario = { clients: 100, outage: 2000, jitter: 0, seed: 1 };

test('without jitter, clients arrive together at 1, 3, 7, 15… seconds, and 20 get through each time', () => {
  const { slots, ...totals } = simulate(scenario);
  const waves = slots.flatMap(({ served, refused }, index) =>
    served + refused ? [[(index * SLOT) / 1000, served, refused]] : [],
  );
  expect(waves).toEqual([
    [1, 0, 100],
    [3, 20, 80],
    [7, 20, 60],
    [15, 20, 40],
    [23, 20, 20],
    [31, 20, 0],
  ]);
  expect(totals).toEqual({ retries: 400, peak: 100, gaveUp: 0, endedAt: 31_000 });
});

test('clients give up after their last attempt', () => {
  expect(simulate({ ...scenario, clients: 200 }).gaveUp).toBe(80);
});

test.each([1, 2, 3, 4, 5])(
  'with jitter (seed %i) the peak is lower, all end sooner, and capacity holds',
  (seed) => {
    const { slots, peak, endedAt, gaveUp } = simulate({ ...scenario, jitter: 1, seed });
    expect(peak).toBeLessThan(50);
    expect(endedAt).toBeLessThan(31_000);
    expect(slots.reduce((sum, { served }) => sum + served, gaveUp)).toBe(100);
    expect(slots.every(({ served }, index) => served <= (index * SLOT < 2000 ? 0 : CAPACITY))).toBe(true);
  },
);

test('a seed gives one run, and another seed another', () => {
  const run = (seed) => simulate({ ...scenario, jitter: 1, seed });
  expect(run(1)).toEqual(run(1));
  expect(run(1)).not.toEqual(run(2));
});
