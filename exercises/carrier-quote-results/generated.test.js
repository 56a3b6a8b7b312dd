import { cases } from 'faultline/testing';
import { NoServiceError } from './errors.js';
import { cheapestQuote, tryQuote, unwrap } from './solution.js';

const refusal = (message) => new NoServiceError(message);

function carrierFrom({ any, fake }) {
  const name = any.id();
  const pence = any.integer(0, 900);
  const quote = fake.sync(() => pence, {
    throws: [refusal, refusal],
    compare: 'any-order',
  });
  return fake.object(name, { name, quote });
}

cases('tries any carrier', { count: 20 }, (kit) => {
  kit.call('tryQuote', tryQuote, carrierFrom(kit), {
    kg: kit.any.integer(1, 30),
  });
});

cases('picks the cheapest of any carriers', { errors: ['errors'] }, (kit) => {
  const carriers = kit.any.list(() => carrierFrom(kit), { max: 5 });
  kit.call('cheapestQuote', cheapestQuote, carriers, {
    kg: kit.any.integer(1, 30),
  });
});

cases('unwraps any result', { count: 15 }, ({ any, call }) => {
  const result = any.boolean()
    ? { ok: true, value: any.value() }
    : { ok: false, error: any.error() };
  call('unwrap', unwrap, result);
});
