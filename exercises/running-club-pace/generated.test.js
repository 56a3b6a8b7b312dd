import { cases } from 'faultline/testing';
import { pace } from './solution.js';

cases('gives the pace of any run', { count: 150 }, ({ any, call }) => {
  const km = any.of(0.4, 1, 2.5, 5, 10, 21.1, 42.195);
  const seconds = 60 * any.integer(0, 75, 10, 60) + any.integer(0, 59, 10, 30);
  const total = Math.round(
    (seconds + any.of(0, 0.2, 0.4, 0.47, 0.6, 0.8)) * km,
  );
  // Exactly half a second may be rounded either way.
  if (Math.abs(((total / km) % 1) - 0.5) > 0.001) call('pace', pace, total, km);
});
