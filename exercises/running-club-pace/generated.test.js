import { cases } from 'faultline/testing';
import { pace } from './solution.js';

cases('gives the pace of any run', { count: 150 }, ({ any, call }) => {
  const km = any.of(0.4, 1, 2.5, 5, 10, 21.1, 42.195);
  const seconds =
    60 * any.integer(0, 125, 1, 10, 60, 100) + any.integer(0, 59, 10, 30);
  const exact = (seconds + any.of(0, 0.2, 0.4, 0.47, 0.6, 0.8)) * km;
  // Some stopwatches count tenths of a second.
  const ticks = any.of(1, 1, 10);
  const total = Math.round(exact * ticks) / ticks;
  // Exactly half a second may be rounded either way.
  if (Math.abs(((total / km) % 1) - 0.5) > 0.001) call('pace', pace, total, km);
});
