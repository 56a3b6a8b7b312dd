// A subclass's message has ended up as its code. Which constructor does super
// call there, and what does it take first?
// @summary Passing only a message to `super`, where it becomes the code.
export class LettingError extends Error {
  constructor(code, message) {
    super(message);
    this.name = 'LettingError';
    this.code = code;
  }
}

export class AlreadyLetError extends LettingError {
  constructor(propertyId) {
    super(`${propertyId} has already been let`);
    this.name = 'AlreadyLetError';
    this.propertyId = propertyId;
  }
}

export class LowIncomeError extends LettingError {
  constructor(shortfall) {
    super(`Income is ${shortfall} below the minimum`);
    this.name = 'LowIncomeError';
    this.shortfall = shortfall;
  }
}
