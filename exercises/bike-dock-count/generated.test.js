import { cases } from 'faultline/testing';
import { countBikes } from './solution.js';

// An error of the same class with another message is not the original error.
function errors(error) {
  if (error instanceof TypeError) return { message: error.message };
  if (error instanceof SyntaxError)
    return {
      quotesTheBody: error.message.includes('<'),
      hasCause: 'cause' in error,
    };
  return { status: error.status };
}

cases(
  'counts the bikes, whatever the server answers',
  { level: 'easy', rounds: 'in-turn', errors, count: 70 },
  async ({ any, fake, call }) => {
    const dockId = any.of(0, 12, 12, 407);
    const response = any.response(
      {
        json: {
          bikes: any.integer(0, 40),
          ...any.of({}, { status: 404, error: 'Stand 3 is jammed' }),
        },
      },
      { statuses: [404, 404, 410] },
    );
    const body =
      response.status >= 300
        ? any.of(
            {},
            {},
            { fail: 'body' },
            { fail: 'stall' },
            { json: { bikes: 3 }, text: undefined },
          )
        : {};
    fake.route(
      `GET /api/docks/${dockId}`,
      any.chance(0.05) ? { status: 204 } : { ...response, ...body },
    );
    await call('countBikes', countBikes, dockId);
  },
);

cases(
  'counts two docks at the same time',
  { level: 'easy', rounds: 'one', count: 4 },
  async ({ any, fake, call }) => {
    const counts = any.shuffled([3, 12]).map((dockId) => {
      const delay = any.of(0, 20, 60) + dockId;
      fake.route(`GET /api/docks/${dockId}`, {
        delay,
        json: { bikes: dockId + 1 },
      });
      return call('countBikes', countBikes, dockId);
    });
    await Promise.all(counts);
  },
);
