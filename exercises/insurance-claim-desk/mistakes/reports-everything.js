// Expected failures are still being reported. The developers should hear only
// about what nobody planned for.
// @summary Reporting expected failures too, which fills the alerts with routine
// refusals.
import { ClaimError, MissingDocumentsError } from './errors.js';

export function handleClaim(claim, assess, report) {
  try {
    return { payout: assess(claim) };
  } catch (error) {
    report(error);
    if (error instanceof MissingDocumentsError) {
      const { code, message, documents } = error;
      return { code, message, documents };
    }
    if (error instanceof ClaimError) {
      return { code: error.code, message: error.message };
    }

    return { code: 'INTERNAL', message: 'We could not process your claim' };
  }
}
