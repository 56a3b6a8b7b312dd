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
  { result, count: 100 },
  ({ any, fake, call }) => {
    const code = any.of('LAPSED', 'MISSING_DOCUMENTS', 'INTERNAL', '');
    const documents = any.list(() => any.word(), { max: 3 });
    const throws = [
      (message) => new ClaimError(code, any.of(message, '')),
      (message) => new UnderReviewError(code, message),
      () => new MissingDocumentsError(documents),
      () => new MissingPhotosError(documents),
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
    call(
      'handleClaim',
      handleClaim,
      { id: any.id() },
      assess,
      fake.sync('report', { fails: false }),
    );
  },
);
