import { cases } from 'faultline/testing';
import { getForecast } from './solution.js';

const BODIES = [
  'null',
  '0',
  'false',
  '""',
  '[]',
  '{"ok":false,"status":500,"error":"Fog"}',
  '',
  ' ',
  '{"celsius":',
  '<html>',
  'undefined',
];

cases(
  'tells every kind of failure apart',
  { errors: ['status', 'cause'], count: 60 },
  async ({ any, fake, call }) => {
    const town = any.id();
    const failing = () =>
      any.of(300, 304, 399, 400, 404, 408, 429, 499, 500, 503, 599);
    const response = () => ({
      status: any.of(any.of(200, 201, 299), 200, failing()),
      headers: any.of({}, { 'Content-Type': 'application/json' }),
      text: any.chance(0.3)
        ? `{"celsius":${any.integer(-9, 30)}}`
        : any.of(...BODIES),
      ...any.of({}, {}, {}, { fail: 'drop' }, { fail: 'body' }),
      ...(any.chance(0.08) && { status: 204, text: '', fail: undefined }),
      ...(any.chance(0.08) && { status: failing(), fail: 'stall' }),
      delay: any.of(0, 40),
    });
    fake.route(`GET /api/forecast/${town}`, [response(), response()]);
    await call('getForecast', getForecast, town);
    if (any.chance(0.2)) await call('getForecast', getForecast, town);
  },
);
