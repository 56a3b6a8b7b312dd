// Starts each entry as `'failed'` and records it in `finally`, so every attempt
// gets exactly one entry however it ends.
export class LedgerError extends Error {
  constructor(message, { cause, ...fields } = {}) {
    super(message, { cause });
    Object.assign(this, fields);
  }
}

export class InvalidAmountError extends LedgerError {
  name = 'InvalidAmountError';
  code = 'INVALID_AMOUNT';
}

export class UnknownAccountError extends LedgerError {
  name = 'UnknownAccountError';
  code = 'UNKNOWN_ACCOUNT';
}

export class InsufficientFundsError extends LedgerError {
  name = 'InsufficientFundsError';
  code = 'INSUFFICIENT_FUNDS';
}

export class StorageError extends LedgerError {
  name = 'StorageError';
  code = 'STORAGE_FAILED';
}

function valid(amount) {
  if (Number.isSafeInteger(amount) && amount > 0) return amount;
  throw new InvalidAmountError('Bad amount', { amount });
}

export class Ledger {
  entries = [];

  constructor(store) {
    this.store = store;
  }

  call(method, ...args) {
    try {
      return this.store[method](...args);
    } catch (cause) {
      throw new StorageError(`store.${method} failed`, { cause });
    }
  }

  balance(accountId) {
    if (this.call('get', accountId) === undefined) {
      throw new UnknownAccountError('No such account', { accountId });
    }
    return this.call('get', accountId);
  }

  change(accountId, by) {
    const next = this.balance(accountId) + by;
    if (next < 0) {
      throw new InsufficientFundsError('Too little', {
        accountId,
        shortBy: -next,
      });
    }
    this.call('set', accountId, next);
    return next;
  }

  auditTrail() {
    return this.entries.map((entry) => ({ ...entry }));
  }

  process(operations) {
    const counts = { applied: 0, refused: 0 };
    for (const operation of operations) {
      const entry = { operation: { ...operation }, outcome: 'failed' };
      try {
        const { type, accountId, amount } = operation;
        switch (type) {
          case 'deposit':
          case 'withdraw':
            this[type](accountId, amount);
            break;
          default:
            throw new TypeError(`Cannot ${type}`);
        }
        entry.outcome = 'applied';
      } catch (error) {
        entry.error = error;
        if (error instanceof StorageError) throw error;
        if (!(error instanceof LedgerError)) throw error;
        entry.outcome = 'refused';
      } finally {
        this.entries.push(entry);
      }
      counts[entry.outcome]++;
    }
    return counts;
  }

  deposit(accountId, amount) {
    return this.change(accountId, valid(amount));
  }

  withdraw(accountId, amount) {
    return this.change(accountId, -valid(amount));
  }
}
