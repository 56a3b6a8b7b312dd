import { cases } from 'faultline/testing';
import { Ledger, StorageError, UnknownAccountError } from './solution.js';

const IDS = [
  ['ana', 'ben'],
  ['ana', 'ben'],
  ['ana', 'Ana'],
  [0, ''],
  ['constructor', '__proto__'],
];

const errors = ['code', 'accountId'];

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

/** Errors that cause each other, ending in a value or in a loop. */
function chainFrom(any) {
  const links = any.list(
    () => new Error(any.of(any.id(), any.id(), 'Busy', '')),
    { min: 1, max: any.of(2, 2, 4, 4, 25, 60) },
  );
  const end = any.of(
    undefined,
    null,
    0,
    '',
    false,
    'LOCKED',
    Symbol('lock'),
    { message: 'Not an error' },
    { name: 'Error', message: 'Not an error', stack: '', cause: 'Deeper' },
    new AggregateError([new Error('Disk 1')], 'No disk'),
    links[0],
    links.at(-1),
    links[1],
  );
  links.forEach((link, index) => (link.cause = links[index + 1] ?? end));
  return links[0];
}

// After `throw undefined`, the root cause would be a message in your own words.
const faultFrom = (any) => ({
  error: any.chance(0.65)
    ? chainFrom(any)
    : any.of(
        null,
        0,
        '',
        'LOCKED',
        ...ledgerErrors.map((make) => make('No shard')),
        new AggregateError([new Error('Disk 1')], 'No disk'),
      ),
});

function operationFrom(any, ana, ben) {
  const type = any.chance(0.08)
    ? 'refund'
    : any.of('deposit', 'withdraw', 'transfer', 'transfer');
  const accountId = any.of(ana, ana, ben);
  const amount = any.of(1, 2, 10, 10, 20, 41, 500, 0, '5');
  if (type !== 'transfer') return { type, accountId, amount };
  return {
    type,
    accountId,
    toId: any.of(ana, ben, ben, ben, 'zed'),
    amount,
  };
}

cases(
  'gives a statement after any batches',
  { errors, count: 60 },
  ({ any, fake, call }) => {
    const [ana, ben] = any.of(...IDS);
    const balances = { [ana]: 100, [ben]: any.of(0, 100) };
    const faults = {};
    const limit = { dailyLimit: 40, today: () => 'Mon' };
    const ledger = new Ledger(
      storeFrom({ any, fake }, balances, faults),
      limit,
    );
    for (let left = any.integer(1, 3); left > 0; left--) {
      const fault = () => ({ error: any.error() });
      faults.writes = any.of([], [], [fault()], [null, fault(), fault()]);
      const { error } = call.method(
        ledger,
        'process',
        any.list(() => operationFrom(any, ana, ben), { min: 1 }),
      );
      // Which balance a failed undo leaves wrong is open, so both are set anew.
      if (error instanceof AggregateError)
        Object.assign(balances, { [ana]: 70, [ben]: 30 });
      faults.writes = [];
      if (any.chance(0.2))
        call.method(ledger, any.of('deposit', 'withdraw'), ana, 7);
      call.method(ledger, 'statement', ana);
    }
    call.method(ledger, 'statement', any.of(ben, ben, ben, 'zed'));
  },
);

cases(
  'finds the root of any chain of causes',
  { errors, count: 60, rounds: 'one' },
  ({ any, fake, call }) => {
    const faults = {};
    const balances = { ana: 100, ben: 0 };
    const ledger = new Ledger(storeFrom({ any, fake }, balances, faults));
    const operation = {
      type: 'transfer',
      accountId: 'ana',
      toId: 'ben',
      amount: 5,
    };
    const first = faultFrom(any);
    for (let left = any.of(1, 1, 2); left > 0; left--) {
      faults.writes = any.of(
        [first],
        [faultFrom(any)],
        [null, first, faultFrom(any)],
        [null, first, first],
      );
      call.method(ledger, 'process', [operation]);
      // Which balance a failed undo leaves wrong is open.
      Object.assign(balances, { ana: 100, ben: 0 });
    }
    call.method(ledger, 'statement', 'ana');
  },
);

cases(
  'throws whatever goes wrong in the store',
  { errors: ['code', 'cause'], count: 10, rounds: 'one' },
  ({ any, fake, call }) => {
    const faults = { read: { error: any.thrown(...ledgerErrors) } };
    const ledger = new Ledger(storeFrom({ any, fake }, { ana: 100 }, faults));
    call.method(ledger, 'statement', any.of('ana', 'zed'));
    call.method(ledger, 'auditTrail');
  },
);

cases(
  'counts errors from outside the family',
  { count: 6, rounds: 'one' },
  ({ any, fake, call }) => {
    const lookAlike = (message) =>
      Object.assign(new Error(message), { code: 'STORAGE_FAILED' });
    const several = (message) =>
      new AggregateError(
        [new Error('A'), lookAlike('B'), new TypeError('C')],
        message,
      );
    const balances = { ana: 100 };
    let fault;
    const today = () => {
      if (fault) throw fault;
      return 'Mon';
    };
    const ledger = new Ledger(
      storeFrom({ any, fake }, balances, { writes: [] }),
      {
        dailyLimit: 40,
        today,
      },
    );
    fault = any.error(lookAlike, several);
    call.method(ledger, 'process', [
      { type: 'withdraw', accountId: 'ana', amount: 5 },
    ]);
    fault = undefined;
    // Whether today is called before the write or after it is left open.
    balances.ana = 100;
    call.method(ledger, 'statement', 'ana');
  },
);
