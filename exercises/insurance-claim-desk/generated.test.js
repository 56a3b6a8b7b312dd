import { cases } from 'faultline/testing';
import { ClaimError, MissingDocumentsError } from './errors.js';
import { handleClaim } from './solution.js';

class UnderReviewError extends ClaimError {
  name = 'UnderReviewError';
  documents = ['internal-notes'];
}

class MissingPhotosError extends MissingDocumentsError {
  name = 'MissingPhotosError';
  code = 'MISSING_PHOTOS';
  message = 'We need photos';
}

const result = (reply, { failed }) =>
  failed ? reply : { reply, properties: Object.keys(reply ?? {}).sort() };

cases(
  'replies to whatever assess does',
  { result, count: 90 },
  ({ any, fake, call }) => {
    const code = any.of('LAPSED', 'MISSING_DOCUMENTS', 'INTERNAL', '', 0);
    const documents = any.list(() => any.of(any.word(), 'photo', ''), {
      max: any.of(3, 3, 12),
    });
    const throws = [
      (message) => new ClaimError(code, any.of(message, '')),
      (message) => new UnderReviewError(code, message),
      () => new MissingDocumentsError(documents),
      () => new MissingPhotosError(documents),
      (message) =>
        Object.assign(new ClaimError(code, message), {
          name: 'MissingDocumentsError',
        }),
      (message) =>
        Object.assign(new ClaimError(code, message), {
          cause: new TypeError('No file'),
          status: 500,
        }),
      () => any.of(Object.create(null), Symbol('lost')),
      (message) =>
        Object.assign(new Error(message), {
          name: 'ClaimError',
          code,
          documents,
        }),
      (message) => ({
        name: 'MissingDocumentsError',
        code,
        message,
        documents,
      }),
      (message) => new Error(message, { cause: new ClaimError(code, message) }),
    ];
    const assess = fake.sync('assess', () => any.number(0, 5000), {
      fails: 0.85,
      throws,
    });
    const report = fake.sync('report', { fails: false });
    const claim = { id: any.id() };
    call('handleClaim', handleClaim, claim, assess, report);
    if (any.chance(0.3))
      call('handleClaim', handleClaim, claim, assess, report);
  },
);
