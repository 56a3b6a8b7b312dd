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
const BAD_TYPES = [
  'refund',
  'Deposit',
  'balance',
  'auditTrail',
  'process',
  '__proto__',
  'toString',
  'constructor',
  '',
  undefined,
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

/** `faults` says what every read throws, and what each write in turn throws. */
function storeFrom({ any, fake }, balances, faults) {
  const get = (id) => {
    if (faults.read) throw faults.read.error;
    return balances[id];
  };
  const set = (id, pence) => {
    const fault = faults.writes.shift();
    if (fault) throw fault.error;
    balances[id] = pence;
    return any.of(undefined, true, false);
  };
  // How often the store is read is left open.
  const options = { fails: false, compare: false };
  return fake.object('store', {
    get: fake.sync(get, options),
    set: fake.sync(set, options),
  });
}

const operationFrom = (any) => ({
  type: any.chance(0.12) ? any.of(...BAD_TYPES) : any.of('deposit', 'withdraw'),
  accountId: any.of('ana', 'ana', 'ana', 'ben', 'zed', 0),
  amount: any.chance(0.15) ? any.of(...BAD_AMOUNTS) : any.of(1, 10, 20, 21),
});

cases(
  'audits any batches',
  { errors, count: 110 },
  ({ any, fake, call, see }) => {
    const balances = { 0: 10, ana: 20, ben: 0 };
    const faults = {};
    const ledger = new Ledger(storeFrom({ any, fake }, balances, faults));
    for (let left = any.of(1, 1, 2, 3); left > 0; left--) {
      const fault = { error: any.thrown(...ledgerErrors) };
      faults.read = any.chance(0.1) && fault;
      faults.writes = any.of([], [], [], [fault], [null, fault]);
      const operations = any.list(() => operationFrom(any));
      if (operations.length > 0 && any.chance(0.2))
        operations.push(operations[0]);
      if (any.chance(0.2)) {
        const { accountId, amount } = operationFrom(any);
        call.method(ledger, any.of('deposit', 'withdraw'), accountId, amount);
      }
      const { ok, error } = call.method(ledger, 'process', operations);
      see('What the store holds', balances);
      if (!ok)
        see(
          'the last entry holds the very error that process threw',
          ledger.auditTrail().at(-1)?.error === error,
        );
    }
    const { value } = call.method(ledger, 'auditTrail');
    see(
      'auditTrail returns a new array each time',
      value !== ledger.auditTrail(),
    );
  },
);

cases(
  'keeps every entry of a long trail',
  { count: 1, rounds: 'one' },
  ({ see }) => {
    const ledger = new Ledger({ get: () => 0, set() {} });
    const operations = Array(55).fill({
      type: 'deposit',
      accountId: 'ana',
      amount: 1,
    });
    for (let left = 20; left > 0; left--) ledger.process(operations);
    see(
      'The length of the trail after 1100 deposits',
      ledger.auditTrail().length,
    );
  },
);
