import { cases } from 'faultline/testing';
import { countBikes } from './solution.js';

// A TypeError with another message is not the original error.
const errors = (error) =>
  error instanceof TypeError
    ? { message: error.message }
    : { status: error.status };

cases(
  'counts the bikes, whatever the server answers',
  { level: 'easy', rounds: 'in-turn', errors, count: 70 },
  async ({ any, fake, call }) => {
    const dockId = any.of(0, 12, 12, 407);
    const response = any.response(
      { json: { bikes: any.integer(0, 40) } },
      { statuses: [404, 404, 410] },
    );
    const body =
      response.status >= 300
        ? any.of(
            {},
            {},
            { fail: 'body' },
            { json: { bikes: 3 }, text: undefined },
          )
        : {};
    fake.route(`GET /api/docks/${dockId}`, { ...response, ...body });
    await call('countBikes', countBikes, dockId);
  },
);
