// The attempt that stopped the batch is missing from the trail. Nothing after
// a throw runs.
// @summary Rethrowing before recording, so that the failed attempt is missing
// from the trail.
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
  if (!Number.isInteger(amount) || amount <= 0) {
    throw new InvalidAmountError(amount);
  }
}

function checkFunds(accountId, balance, amount) {
  if (amount > balance) {
    throw new InsufficientFundsError(accountId, amount - balance);
  }
}

const isRefusal = (error) =>
  error instanceof LedgerError && !(error instanceof StorageError);

export class Ledger {
  #store;
  #trail = [];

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

  process(operations) {
    const counts = { applied: 0, refused: 0 };
    for (const operation of operations) {
      try {
        this.#apply(operation);
        this.#trail.push({ operation, outcome: 'applied' });
        counts.applied += 1;
      } catch (error) {
        const outcome = isRefusal(error) ? 'refused' : 'failed';
        if (outcome === 'failed') throw error;
        this.#trail.push({ operation, outcome, error });

        counts.refused += 1;
      }
    }
    return counts;
  }

  auditTrail() {
    return [...this.#trail];
  }

  #apply({ type, accountId, amount }) {
    if (type === 'deposit') return this.deposit(accountId, amount);
    if (type === 'withdraw') return this.withdraw(accountId, amount);
    throw new TypeError(`Unknown operation type: ${type}`);
  }

  #write(accountId, pence) {
    withStorage(`Could not write ${accountId}`, () =>
      this.#store.set(accountId, pence),
    );
  }
}
