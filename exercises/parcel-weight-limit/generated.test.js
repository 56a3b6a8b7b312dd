import { cases } from 'faultline/testing';
import { checkWeight, OverweightError } from './solution.js';

const options = {
  level: 'easy',
  checks: ['identity'],
  errors: ['name', 'parcelId', 'grams', 'limit'],
};

cases('checks any parcel against any limit', options, ({ any, call }) => {
  const limit = any.integer(0, 2000);
  const grams = Math.max(
    0,
    limit + any.of(-1, 0, 0.25, 1, any.integer(-2000, 9000)),
  );
  const parcel = {
    id: any.of(any.id(), any.id(), 0, 17, ''),
    grams,
    ...any.of(
      {},
      { to: any.word() },
      { name: 'Books', parcelId: 'old-1', limit: any.of(1, 20_000) },
    ),
  };
  call('checkWeight', checkWeight, parcel, limit);
});

cases(
  'makes an error from any values',
  { ...options, count: 25 },
  ({ any, call, see }) => {
    // Below 1000, so that a message may group its digits.
    const facts = {
      parcelId: any.of('P-amber', 'Box B', 0),
      grams: any.integer(501, 999),
      limit: any.integer(0, 500),
    };
    const { value: error } = call.new(
      'OverweightError',
      OverweightError,
      facts,
    );
    for (const [field, value] of Object.entries(facts))
      see(`the message mentions ${field}`, error?.message.includes(value));
  },
);
