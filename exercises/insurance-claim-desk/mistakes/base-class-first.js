// The reply never lists the documents. A MissingDocumentsError is also a
// ClaimError, so look at which test it meets first.
// @summary Testing for `ClaimError` first, so that the `MissingDocumentsError`
// branch is never reached.
import { ClaimError, MissingDocumentsError } from './errors.js';

export function handleClaim(claim, assess, report) {
  try {
    return { payout: assess(claim) };
  } catch (error) {
    if (error instanceof ClaimError)
      return { code: error.code, message: error.message };
    if (error instanceof MissingDocumentsError) {
      const { code, message, documents } = error;
      return { code, message, documents };
    }
    if (error instanceof ClaimError) {
      return { code: error.code, message: error.message };
    }
    report(error);
    return { code: 'INTERNAL', message: 'We could not process your claim' };
  }
}
