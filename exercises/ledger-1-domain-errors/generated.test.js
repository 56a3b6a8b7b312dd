import { cases } from 'faultline/testing';
import { Ledger, StorageError, UnknownAccountError } from './solution.js';

const BAD_AMOUNTS = [
  0,
  -1,
  0.5,
  2.5,
  500.5,
  NaN,
  Infinity,
  '10',
  '',
  true,
  null,
  undefined,
  [10],
];

const IDS = [
  ['ana', 'ben'],
  ['ana', 'ben'],
  ['ana', 'Ana'],
  [0, ''],
  ['constructor', '__proto__'],
];

const errors = (error) => ({
  name: error.code && error.name,
  code: error.code,
  amount: error.amount,
  accountId: error.accountId,
  shortBy: error.shortBy,
  cause: error.cause,
});

// A store may be built on another ledger, and so throw one of these.
const ledgerErrors = [
  [UnknownAccountError, 'UnknownAccountError', 'UNKNOWN_ACCOUNT'],
  [StorageError, 'StorageError', 'STORAGE_FAILED'],
].map(
  ([Class, name, code]) =>
    (message) =>
      Object.setPrototypeOf(
        Object.assign(new Error(message), { name, code }),
        Class.prototype,
      ),
);

cases(
  'handles any calls, whatever the store does',
  { errors, count: 160 },
  ({ any, fake, call, see }) => {
    const [ana, ben] = any.of(...IDS);
    const balances = {
      [ana]: any.integer(0, 100),
      [ben]: any.of(0, 5_000_000_000),
    };
    let failing, fault;
    // How often the store is read is left open.
    const method = (name, work) =>
      fake.sync(
        (...args) => {
          if (failing === name) throw fault;
          return work(...args);
        },
        { fails: false, compare: false },
      );
    const ledger = new Ledger(
      fake.object('store', {
        get: method('get', (id) => balances[id]),
        set: method('set', (id, pence) => {
          balances[id] = pence;
          return any.of(undefined, true, false);
        }),
      }),
    );
    for (let left = any.integer(1, 4); left > 0; left--) {
      failing = any.chance(0.3) && any.of('get', 'set');
      fault = failing && any.thrown(...ledgerErrors);
      const id = any.of(ana, ana, ana, ben, 'zed');
      const amount = any.chance(0.25)
        ? any.of(...BAD_AMOUNTS)
        : any.chance(0.1)
          ? 3_000_000_000
          : any.integer(1, 120, balances[ana]);
      const name = any.of('balance', 'deposit', 'withdraw', 'withdraw');
      call.method(ledger, name, ...(name === 'balance' ? [id] : [id, amount]));
      see('What the store holds', balances);
      // Something else may write to the store too.
      if (any.chance(0.15)) balances[ana] = any.integer(0, 100);
    }
  },
);
