import { cases } from 'faultline/testing';
import { getForecast } from './solution.js';

const BODIES = [
  'null',
  '0',
  'false',
  '""',
  '[]',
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
    fake.route(`GET /api/forecast/${town}`, {
      ...any.of(
        { status: any.of(200, 201, 299) },
        { status: 200 },
        { status: any.of(300, 399, 400, 404, 408, 429, 499, 500, 503, 599) },
      ),
      text: any.chance(0.3)
        ? `{"celsius":${any.integer(-9, 30)}}`
        : any.of(...BODIES),
      ...any.of({}, {}, {}, { fail: 'drop' }, { fail: 'body' }),
      ...(any.chance(0.08) && { status: 204, text: '', fail: undefined }),
      delay: any.of(0, 40),
    });
    await call('getForecast', getForecast, town);
  },
);
