import type { OperationRow } from '../types.ts';

/** A failed sweep, generated case or operation record. */
export class CheckError extends Error {
  override name = 'AssertionError';
  /** The same for answers that fail in the same way. */
  readonly fingerprint: string;
  readonly operations: OperationRow[] | undefined;
  /** As text. */
  readonly expected: string | undefined;
  readonly actual: string | undefined;

  constructor(
    message: string,
    details: ErrorOptions &
      Partial<Pick<CheckError, 'fingerprint' | 'operations' | 'expected' | 'actual'>> = {},
  ) {
    super(message, details);
    this.fingerprint = details.fingerprint ?? message;
    this.operations = details.operations;
    this.expected = details.expected;
    this.actual = details.actual;
  }
}

export class NeverSettlesError extends Error {
  override name = 'NeverSettlesError';
}
