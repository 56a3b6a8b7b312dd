import { cases } from 'faultline/testing';
import { ApiError } from './api-error.js';
import { findAddresses } from './solution.js';

const errors = (error) =>
  error instanceof ApiError
    ? {
        status: error.status,
        code: error.code,
        cause: error.status === 502 ? error.cause : undefined,
      }
    : {};

cases(
  'translates any response',
  { checks: ['time'], errors, count: 55 },
  async ({ any, fake, call, see }) => {
    const postcode = any.id().replace('-', '').toUpperCase();
    const response = any.response(
      { text: any.of(JSON.stringify([any.word()]), '[]', 'null', '') },
      {
        failures: ['status', 'status', 'drop', 'body', 'html', 'hang'],
        statuses: [404, 404, 410],
        delays: [0, 0, 40, 900, 2999, 3001],
      },
    );
    fake.route(`GET https://addresses.example/${postcode}`, response);
    const { error } = await call('findAddresses', findAddresses, postcode);
    if (error?.status !== 502) return;
    const reason = String(error.cause?.message);
    if (response.status >= 300) {
      see(
        "the cause's message contains the status",
        reason.includes(response.status),
      );
      see(
        "the donor's message leaves out the status",
        !error.message.includes(response.status),
      );
    } else if (!response.fail) {
      see(
        "the donor's message leaves out the original error",
        !error.message.includes(reason),
      );
    }
  },
);
