// Some bad amounts get through. A comparison with 0 does not rule out NaN,
// fractions or strings.
// @summary Checking only `amount <= 0`, which lets `NaN`, fractions and strings
// through.
export class LedgerError extends Error {
  constructor(code, message, options) {
    super(message, options);
    this.name = 'LedgerError';
    this.code = code;
  }
}

export class InvalidAmountError extends LedgerError {
  constructor(amount) {
    super('INVALID_AMOUNT', 'The amount must be a whole number above 0');
    this.name = 'InvalidAmountError';
    this.amount = amount;
  }
}

export class UnknownAccountError extends LedgerError {
  constructor(accountId) {
    super('UNKNOWN_ACCOUNT', `There is no account ${accountId}`);
    this.name = 'UnknownAccountError';
    this.accountId = accountId;
  }
}

export class InsufficientFundsError extends LedgerError {
  constructor(accountId, shortBy) {
    super('INSUFFICIENT_FUNDS', `Account ${accountId} is ${shortBy}p short`);
    this.name = 'InsufficientFundsError';
    this.accountId = accountId;
    this.shortBy = shortBy;
  }
}

export class StorageError extends LedgerError {
  constructor(message, options) {
    super('STORAGE_FAILED', message, options);
    this.name = 'StorageError';
  }
}

function withStorage(message, action) {
  try {
    return action();
  } catch (cause) {
    throw new StorageError(message, { cause });
  }
}

function checkAmount(amount) {
  if (amount <= 0) {
    throw new InvalidAmountError(amount);
  }
}

function checkFunds(accountId, balance, amount) {
  if (amount > balance) {
    throw new InsufficientFundsError(accountId, amount - balance);
  }
}

export class Ledger {
  #store;

  constructor(store) {
    this.#store = store;
  }

  balance(accountId) {
    const pence = withStorage(`Could not read ${accountId}`, () =>
      this.#store.get(accountId),
    );
    if (pence === undefined) throw new UnknownAccountError(accountId);
    return pence;
  }

  deposit(accountId, amount) {
    checkAmount(amount);
    const balance = this.balance(accountId);
    this.#write(accountId, balance + amount);
    return balance + amount;
  }

  withdraw(accountId, amount) {
    checkAmount(amount);
    const balance = this.balance(accountId);
    checkFunds(accountId, balance, amount);
    this.#write(accountId, balance - amount);
    return balance - amount;
  }

  #write(accountId, pence) {
    withStorage(`Could not write ${accountId}`, () =>
      this.#store.set(accountId, pence),
    );
  }
}
