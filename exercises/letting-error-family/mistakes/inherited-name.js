// A subclass is using the name that its parent set. Each class has to supply
// its own.
// @summary Setting `name` only in the base class, so every subclass is named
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

    this.propertyId = propertyId;
  }
}

export class LowIncomeError extends LettingError {
  constructor(shortfall) {
    super('LOW_INCOME', `Income is ${shortfall} below the minimum`);

    this.shortfall = shortfall;
  }
}
