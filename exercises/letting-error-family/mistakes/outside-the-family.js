// One of the errors has a code but is not a LettingError. Check what each
// class extends.
// @summary Extending `Error` directly, so that `LowIncomeError` is not a
// `LettingError`.
export class LettingError extends Error {
  constructor(code, message) {
    super(message);
    this.name = 'LettingError';
    this.code = code;
  }
}

export class AlreadyLetError extends LettingError {
  constructor(propertyId) {
    super('ALREADY_LET', `${propertyId} has already been let`);
    this.name = 'AlreadyLetError';
    this.propertyId = propertyId;
  }
}

export class LowIncomeError extends Error {
  constructor(shortfall) {
    super(`Income is ${shortfall} too low`);
    this.code = 'LOW_INCOME';
    this.name = 'LowIncomeError';
    this.shortfall = shortfall;
  }
}
