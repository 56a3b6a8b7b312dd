// An error from outside the family is shown to the customer because it has a
// code. Node's errors have codes too.
// @summary Trusting any error with a `code`, which shows internal messages to
// customers.
import { ClaimError, MissingDocumentsError } from './errors.js';

export function handleClaim(claim, assess, report) {
  try {
    return { payout: assess(claim) };
  } catch (error) {
    if (error instanceof MissingDocumentsError) {
      const { code, message, documents } = error;
      return { code, message, documents };
    }
    if (error?.code) {
      return { code: error.code, message: error.message };
    }
    report(error);
    return { code: 'INTERNAL', message: 'We could not process your claim' };
  }
}
