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
  { checks: ['time'], errors, count: 35 },
  async ({ any, fake, call }) => {
    const station = any.id();
    const attempt = () =>
      any.response(
        { text: JSON.stringify(any.of([{ to: any.word() }], [], null)) },
        {
          failures: ['status', 'drop', 'body', 'html', 'hang'],
          delays: [0, 40, 2999, 3001],
        },
      );
    fake.route(`GET /api/departures/${station}`, [
      attempt(),
      attempt(),
      attempt(),
    ]);
    await call('loadDepartures', loadDepartures, station);
  },
);
