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
  remaining: error.remaining,
  cause: error.cause,
  errors: error.errors,
});

const options = {
  errors,
  result: (value, { name, failed }) =>
    name === 'transfer' && !failed ? undefined : value,
};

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
  // How often the store is read, and the order of writes, are left open.
  const options = { fails: false, compare: false };
  return fake.object('store', {
    get: fake.sync(get, options),
    set: fake.sync(set, options),
  });
}

/** Makes some attempts on one ledger, directly or through `process`. */
function play({ any, fake, call, see }, { attempts, faultShare, oddShare }) {
  const [ana, ben] = any.of(...IDS);
  const balances = { [ana]: any.of(30, 200, 200), [ben]: any.of(0, 50, 200) };
  const faults = {};
  let day = 1;
  const limit = {
    dailyLimit: any.of(0, 20, 30, 30, 30, 40, 40),
    today: fake.sync('today', () => `Day ${day}`, {
      fails: false,
      compare: false,
    }),
  };
  const store = storeFrom({ any, fake }, balances, faults);
  const { value: ledger } = call.new(
    'Ledger',
    Ledger,
    store,
    ...(any.chance(0.85) ? [limit] : []),
  );
  for (let left = attempts; left > 0; left--) {
    if (any.chance(0.15)) day++;
    const fault = () => ({ error: any.thrown(...ledgerErrors) });
    faults.read = any.chance(faultShare / 5) && fault();
    const repeated = fault();
    faults.writes = any.chance(faultShare)
      ? any.of(
          [fault()],
          [null, fault()],
          [null, fault()],
          [null, fault(), fault()],
          [null, repeated, repeated],
        )
      : [];
    const type = any.of(
      'transfer',
      'transfer',
      'transfer',
      'withdraw',
      'withdraw',
      'deposit',
    );
    const [accountId, toId] = any.chance(oddShare)
      ? any.of(
          [ana, ana],
          ['zed', 'zed'],
          [ana, 'zed'],
          ['zed', ana],
          ['zed', 'yan'],
        )
      : any.of([ana, ben], [ana, ben], [ben, ana]);
    const amount = any.chance(oddShare / 2)
      ? any.of(...BAD_AMOUNTS)
      : any.of(1, 10, 10, 10, 20, 20, 21, 30, 31);
    const ids = type === 'transfer' ? { accountId, toId } : { accountId };
    const before = { ...balances };
    const { error } = any.chance(0.25)
      ? call.method(ledger, 'process', [{ type, ...ids, amount }])
      : call.method(ledger, type, ...Object.values(ids), amount);
    // Which balance a failed undo leaves wrong is open, so both are put right.
    if (error instanceof AggregateError) Object.assign(balances, before);
    see('What the store holds', balances);
  }
  faults.read = false;
  if (any.chance(oddShare / 4)) {
    const type = any.of('Transfer', 'balance', 'constructor');
    call.method(ledger, 'process', [
      { type, accountId: ana, toId: ben, amount: 1 },
    ]);
  }
  call.method(ledger, 'auditTrail');
}

cases(
  'checks any attempt in the right order',
  { ...options, count: 65, rounds: 'one' },
  (kit) => play(kit, { attempts: 2, faultShare: 0.1, oddShare: 0.6 }),
);

cases(
  'keeps to the limit over several days',
  { ...options, count: 35 },
  (kit) =>
    play(kit, {
      attempts: kit.any.integer(4, 9),
      faultShare: 0,
      oddShare: 0.04,
    }),
);

cases(
  'moves and counts nothing when the store fails',
  { ...options, count: 45, rounds: 'one' },
  (kit) =>
    play(kit, {
      attempts: kit.any.integer(2, 5),
      faultShare: 0.55,
      oddShare: 0,
    }),
);

cases(
  'never mixes up two accounts or two days',
  { ...options, count: 12, rounds: 'one' },
  ({ any, call }) => {
    const gap = any.of('', ':', '|', '-', '/', ' ');
    // Joined into one key, the two pairs of id and day would look the same.
    const pairs = any.of(
      [
        [`1${gap}2`, '3'],
        ['1', `2${gap}3`],
      ],
      [
        [`2${gap}3`, '1'],
        ['3', `1${gap}2`],
      ],
    );
    let today;
    const ledger = new Ledger(
      { get: () => 100, set() {} },
      { dailyLimit: 30, today: () => today },
    );
    for (const [id, day] of pairs) {
      today = day;
      call.method(ledger, 'withdraw', id, 30);
    }
  },
);
