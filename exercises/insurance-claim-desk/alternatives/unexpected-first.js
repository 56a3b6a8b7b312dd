// Handles unexpected errors first, then builds one response and adds
// `documents` where needed, so the shared fields are written once.
import { ClaimError, MissingDocumentsError } from './errors.js';

export function handleClaim(claim, assess, report) {
  try {
    return { payout: assess(claim) };
  } catch (error) {
    if (!(error instanceof ClaimError)) {
      report(error);
      return { code: 'INTERNAL', message: 'We could not process your claim' };
    }
    const reply = { code: error.code, message: error.message };
    if (error instanceof MissingDocumentsError)
      reply.documents = error.documents;
    return reply;
  }
}
