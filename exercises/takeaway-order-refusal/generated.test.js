import { cases } from 'faultline/testing';
import { HttpError, placeOrder } from './solution.js';

const options = {
  rounds: 'in-turn',
  count: 50,
  errors: (error) =>
    error instanceof HttpError
      ? {
          name: error.name,
          status: error.status,
          code: error.code,
          message: error.message,
        }
      : { name: error.name },
};

async function order({ any, fake, call }, response) {
  fake.route('POST /api/orders', response, {
    sent: ({ headers, body }) => ({ headers, body }),
  });
  await call('placeOrder', placeOrder, { dish: any.word() });
}

cases('explains any refusal', options, async (kit) => {
  const { any } = kit;
  const field = () =>
    any.of(
      any.word(),
      any.of(any.word(), 'Sold out. '.repeat(60)),
      '',
      ' ',
      undefined,
      null,
      0,
      7,
      true,
      ['text'],
    );
  const body = any.chance(0.65)
    ? {
        text: JSON.stringify({
          code: field(),
          message: field(),
          ...any.of(
            {},
            { status: 200, name: 'Kitchen' },
            { error: 'Shut', length: 0 },
          ),
        }),
      }
    : any.of(
        { fail: 'body' },
        ...[
          '',
          '<html>',
          'null',
          '"Shut"',
          '7',
          '[]',
          '{"__proto__":{"code":"X","message":"X"}}',
        ].map((text) => ({
          text,
        })),
      );
  await order(kit, {
    status: any.of(300, 304, 399, 400, 401, 404, 409, 422, 429, 500, 502, 599),
    headers: any.of({}, { 'Content-Type': 'application/json' }),
    ...body,
  });
});

cases(
  'passes on any success, and any other failure',
  { ...options, count: 25 },
  async (kit) => {
    const { any } = kit;
    const status = any.of(200, 201, 202, 299);
    const json = any.of(
      { id: any.id() },
      { code: 'OK', message: 'Soon' },
      0,
      '',
      false,
      null,
    );
    const response = any.boolean()
      ? { status, text: JSON.stringify(json) }
      : any.of(
          { status: 204 },
          { fail: 'drop' },
          { status, fail: 'body' },
          { status, text: '' },
          { status: any.of(200, 205), headers: { 'Content-Length': '0' } },
          { status, text: '<html>' },
        );
    await order(kit, response);
  },
);

cases(
  'keeps two overlapping orders apart',
  { ...options, count: 6, rounds: 'one' },
  async (kit) => {
    const [first, second] = kit.any
      .shuffled([201, 409, 502])
      .map((status) => ({ status, json: { code: kit.any.id() } }));
    await Promise.all([
      order(kit, { ...first, delay: 20 }),
      kit.sleep(10).then(() => order(kit, { ...second, delay: 10 })),
    ]);
  },
);
