// The day's totals are kept outside the class, so every ledger shares them.
// Keep them in a field.
// @summary Keeping the daily totals outside the class, where every ledger
// shares them.
const spentByAccount = new Map();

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

export class DailyLimitError extends LedgerError {
  constructor(accountId, remaining) {
    super(
      'DAILY_LIMIT',
      `Account ${accountId} may take ${remaining}p more today`,
    );
    this.name = 'DailyLimitError';
    this.accountId = accountId;
    this.remaining = remaining;
  }
}

export class SameAccountError extends LedgerError {
  constructor(accountId) {
    super('SAME_ACCOUNT', `Account ${accountId} cannot pay itself`);
    this.name = 'SameAccountError';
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
  #dailyLimit;
  #today;
  #spent = spentByAccount;

  constructor(store, { dailyLimit = Infinity, today = () => '' } = {}) {
    this.#store = store;
    this.#dailyLimit = dailyLimit;
    this.#today = today;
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
    const spent = this.#checkLimit(accountId, amount);
    this.#write(accountId, balance - amount);
    this.#spent.set(accountId, spent);
    return balance - amount;
  }

  transfer(fromId, toId, amount) {
    checkAmount(amount);
    if (fromId === toId) throw new SameAccountError(fromId);
    const fromBalance = this.balance(fromId);
    const toBalance = this.balance(toId);
    checkFunds(fromId, fromBalance, amount);
    const spent = this.#checkLimit(fromId, amount);
    this.#write(fromId, fromBalance - amount);
    try {
      this.#write(toId, toBalance + amount);
    } catch (error) {
      this.#undo(fromId, fromBalance, error);
      throw error;
    }
    this.#spent.set(fromId, spent);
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
        this.#trail.push({ operation, outcome, error });
        if (outcome === 'failed') throw error;
        counts.refused += 1;
      }
    }
    return counts;
  }

  auditTrail() {
    return [...this.#trail];
  }
  #checkLimit(accountId, amount) {
    const day = this.#today();
    const last = this.#spent.get(accountId);
    const soFar = last?.day === day ? last.total : 0;
    const remaining = this.#dailyLimit - soFar;
    if (amount > remaining) throw new DailyLimitError(accountId, remaining);
    return { day, total: soFar + amount };
  }

  #apply({ type, accountId, toId, amount }) {
    if (type === 'deposit') return this.deposit(accountId, amount);
    if (type === 'withdraw') return this.withdraw(accountId, amount);
    if (type === 'transfer') return this.transfer(accountId, toId, amount);
    throw new TypeError(`Unknown operation type: ${type}`);
  }

  #undo(accountId, balance, reason) {
    const errors = [reason];
    try {
      this.#write(accountId, balance);
      return;
    } catch (error) {
      errors.push(error);
    }
    throw new AggregateError(
      errors,
      `A failed transfer has left ${accountId} short`,
    );
  }

  #write(accountId, pence) {
    withStorage(`Could not write ${accountId}`, () =>
      this.#store.set(accountId, pence),
    );
  }
}
