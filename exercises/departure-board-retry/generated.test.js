import { cases } from 'faultline/testing';
import { HttpError } from './http-error.js';
import { loadDepartures } from './solution.js';

// Which error stands for a slow or broken attempt is left open.
const errors = ({ message, cause }) => ({
  message,
  lastStatus: cause instanceof HttpError ? cause.status : undefined,
});

cases(
  'retries any mix of failures',
  { checks: ['time'], errors, count: 40 },
  async ({ any, fake, call }) => {
    const station = any.id();
    const attempt = () =>
      any.response(
        {
          text: any.of(
            JSON.stringify([{ to: any.word() }]),
            '[]',
            'null',
            '0',
            '{"error":"None"}',
            '',
          ),
        },
        {
          failures: ['status', 'drop', 'body', 'html', 'hang', 'stall'],
          delays: [0, 40, 2999, 3001],
        },
      );
    fake.route(
      `GET /api/departures/${station}`,
      Array.from({ length: 4 }, attempt),
    );
    await call('loadDepartures', loadDepartures, station);
    if (any.chance(0.2)) await call('loadDepartures', loadDepartures, station);
  },
);
