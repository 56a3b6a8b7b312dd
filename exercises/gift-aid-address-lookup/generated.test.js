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
    const postcode = any.of('HU', 'hu') + any.id().replace('-', '');
    const response = any.response(
      {
        text: any.of(
          JSON.stringify([any.word()]),
          '[]',
          'null',
          '',
          '{"error":"None","status":404}',
        ),
      },
      {
        failures: ['status', 'status', 'drop', 'body', 'html', 'hang', 'stall'],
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

cases(
  'goes by a bad status, whatever the body',
  { errors, count: 16, rounds: 'one' },
  async ({ any, fake, call, see }) => {
    const body = any.of(
      { fail: 'stall' },
      { fail: 'body' },
      { text: 'db-7 is down' },
      { json: { message: 'db-7 is down', error: 'db-7 is down' } },
    );
    fake.route('GET https://addresses.example/HU12AA', {
      status: any.of(404, 503),
      ...body,
    });
    const { error } = await call('findAddresses', findAddresses, 'HU12AA');
    see(
      "the donor's message leaves out the service's reply",
      !error?.message?.includes('db-7'),
    );
  },
);
