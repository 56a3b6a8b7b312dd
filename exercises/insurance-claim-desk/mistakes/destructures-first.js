// The handler itself crashes when null is thrown. Find out what you have
// before reading its properties.
// @summary Destructuring the error before checking its class, which throws on
// `null`.
import { ClaimError, MissingDocumentsError } from './errors.js';

export function handleClaim(claim, assess, report) {
  try {
    return { payout: assess(claim) };
  } catch (error) {
    const { code, message } = error;
    if (error instanceof MissingDocumentsError) {
      const { code, message, documents } = error;
      return { code, message, documents };
    }
    if (error instanceof ClaimError) {
      return { code, message };
    }
    report(error);
    return { code: 'INTERNAL', message: 'We could not process your claim' };
  }
}
