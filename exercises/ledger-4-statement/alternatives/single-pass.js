// Builds the whole statement in one loop and finds root causes recursively,
// which reads the trail once but mixes totals with error counts.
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

export class DailyLimitError extends LedgerError {
  name = 'DailyLimitError';
  code = 'DAILY_LIMIT';
}

export class SameAccountError extends LedgerError {
  name = 'SameAccountError';
  code = 'SAME_ACCOUNT';
}

function deepest(link, above = []) {
  if (!(link instanceof Error)) return String(link);
  const path = [...above, link];
  const isLast = link.cause === undefined || path.includes(link.cause);
  return isLast ? link.message : deepest(link.cause, path);
}

function valid(amount) {
  if (Number.isSafeInteger(amount) && amount > 0) return amount;
  throw new InvalidAmountError('Bad amount', { amount });
}

export class Ledger {
  entries = [];

  outgoings = [];

  constructor(store, options) {
    this.options = options;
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

  check(accountId, by) {
    const next = this.balance(accountId) + by;
    if (next < 0) {
      throw new InsufficientFundsError('Too little', {
        accountId,
        shortBy: -next,
      });
    }
    if (by < 0 && this.options) {
      const remaining = this.outgoings
        .filter(
          (each) =>
            each.accountId === accountId && each.day === this.options.today(),
        )
        .reduce((left, each) => left + each.by, this.options.dailyLimit);
      if (-by > remaining) {
        throw new DailyLimitError('Over the limit', { accountId, remaining });
      }
    }
    return next;
  }

  change(accountId, by) {
    const next = this.check(accountId, by);
    this.call('set', accountId, next);
    if (by < 0)
      this.outgoings.push({ accountId, by, day: this.options?.today() });
    return next;
  }

  transfer(fromId, toId, amount) {
    valid(amount);
    if (fromId === toId) throw new SameAccountError('Same account');
    this.balance(fromId);
    this.balance(toId);
    this.check(fromId, -amount);
    const credited = this.deposit(toId, amount);
    const errors = [];
    try {
      this.withdraw(fromId, amount);
      return;
    } catch (error) {
      errors.push(error);
    }
    try {
      this.call('set', toId, credited - amount);
    } catch (error) {
      errors.push(error);
    }
    throw errors.length > 1
      ? new AggregateError(errors, 'Books are wrong')
      : errors[0];
  }

  statement(id) {
    const value = { moneyIn: 0, moneyOut: 0, errorCounts: {}, rootCauses: [] };
    try {
      value.balance = this.balance(id);
    } catch (error) {
      if (error.code === 'UNKNOWN_ACCOUNT') return { ok: false, error };
      throw error;
    }
    for (const { operation, error } of this.auditTrail()) {
      if (!error && operation.toId === id) value.moneyIn += operation.amount;
      if (operation.accountId !== id) continue;
      if (!error) {
        value[operation.type === 'deposit' ? 'moneyIn' : 'moneyOut'] +=
          operation.amount;
        continue;
      }
      for (const each of error.errors ?? [error]) {
        const code = each instanceof LedgerError ? each.code : 'UNEXPECTED';
        value.errorCounts[code] ??= 0;
        value.errorCounts[code]++;
        if (code === 'STORAGE_FAILED') value.rootCauses.push(deepest(each));
      }
    }
    return { ok: true, value };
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
          case 'transfer':
            this.transfer(accountId, operation.toId, amount);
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
