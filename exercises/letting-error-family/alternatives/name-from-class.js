// Sets `name` once from `this.constructor.name`, which saves a line in each
// subclass but changes if a minifier renames the classes.
export class LettingError extends Error {
  constructor(code, message) {
    super(message);
    this.name = this.constructor.name;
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
