import { cases } from 'faultline/testing';
import { createReporter, screened } from './solution.js';

const KEYS = [
  'to',
  'legs',
  'note',
  'jo@mail.example',
  'skipped',
  'password',
  'authToken',
  'SECRETS',
  'constructor',
  'length',
];
const TEXTS = [
  'jo@mail.example',
  'To A.B+c@Mail.example, al@x.example.',
  'my password',
  'jo@home',
];

cases(
  'redacts a copy of any report',
  { checks: ['identity'] },
  ({ any, fake, call, see }) => {
    const containers = [];
    function dataFrom(depth) {
      if (depth === 0 || any.chance(0.3))
        return any.of(any.value(), any.of(...TEXTS), any.of(...TEXTS, NaN, 7n));
      if (containers.length > 0 && any.chance(0.2))
        return any.of(...containers);
      const entries = any.list(() => [any.of(...KEYS), dataFrom(depth - 1)], {
        min: 1,
        max: 3,
      });
      containers.push(
        any.chance(0.3)
          ? entries.map(([, value]) => value)
          : Object.fromEntries(entries),
      );
      return containers.at(-1);
    }
    const error = {
      name: any.of('Error', TEXTS[0]),
      message: any.text(...TEXTS),
      cause: dataFrom(1),
    };
    const report = { error, context: { state: dataFrom(3) } };
    if (any.chance(0.15))
      report.context = {
        a: [{ b: [{ c: [{ d: [any.of(...TEXTS)], token: 0 }] }] }],
      };
    else if (any.chance(0.3))
      report.context.parent = [any.of(report, report.context, error)];
    function receive(copy) {
      see('the sink gets a copy of the error', copy.error !== error);
      return any.value();
    }
    const sink = fake.sync('sink', receive, { fails: false });
    call('the screened sink', screened(sink), report);
  },
);

const ERRORS = [
  ['Error', 'Late'],
  ['Error', 'late'],
  ['TypeError', 'Late'],
  ['Type', 'ErrorLate'],
  ['Error', ''],
  ['constructor', 'name'],
  ['Error', '__proto__'],
  ['Error', 'No jo@mail.example'],
  ['Error', 'No al@mail.example'],
];

cases(
  'skips repeats and keeps to the limit, over any run of reports',
  { checks: ['time'], count: 40 },
  async ({ any, fake, call, sleep }) => {
    const limit = any.of(0, 1, 2, 2, 3, 3, undefined);
    const screen = screened(
      fake.sync('sink', {
        fails: 0.15,
        args: ({ error, skipped }) => [{ error, skipped }],
      }),
      limit,
    );
    function pass(report) {
      try {
        screen(report);
      } catch {
        // Whether the sink's error is passed on is left open, and so is what a skipped report returns.
      }
    }
    const errors = any.shuffled(ERRORS).slice(0, any.of(2, 4, 9));
    for (
      let left = limit === undefined ? 16 : any.integer(2, 10);
      left > 0;
      left--
    ) {
      const [name, message] =
        limit === undefined && any.chance(0.8)
          ? ['Error', any.id()]
          : any.of(...errors);
      call('the screened sink', pass, {
        error: { name, message },
        context: { left },
      });
      if (any.chance(limit === undefined ? 0.1 : 0.6))
        await sleep(any.of(1, 30_000, 30_000, 59_999, 60_000));
    }
  },
);

cases(
  'redacts a very deep report and a very long one',
  { count: 1, rounds: 'one' },
  ({ see }) => {
    let deep = TEXTS[0];
    for (let depth = 0; depth < 110; depth++) deep = [deep];
    const context = { deep, long: Array(250).fill(TEXTS[0]) };
    let text = '';
    screened((copy) => (text = JSON.stringify(copy)))({
      error: { name: 'Error', message: 'Late' },
      context,
    });
    see(
      "The number of times that '[email]' appears",
      text.split('[email]').length - 1,
    );
  },
);

cases(
  'tells apart errors that are nearly the same',
  { count: 12, rounds: 'one' },
  ({ any, see }) => {
    const pairs = ['', ' ', ':', ': ', '|', '-', ',', '/', '::'].map((mark) => [
      { name: 'Error', message: `db${mark}down` },
      { name: `Error${mark}db`, message: 'down' },
    ]);
    pairs.push(
      [1, 2].map((leg) => ({
        name: 'Error',
        message: `${'Late. '.repeat(50)}${leg}`,
      })),
    );
    const isNested = any.boolean();
    for (const [first, second] of any.shuffled(pairs).slice(0, 6)) {
      const passed = [];
      const screen = screened(({ error, skipped }) => {
        passed.push({ ...error, skipped });
        // A report is recent from the moment that the sink gets it.
        if (isNested && passed.length === 1)
          screen({ error: first, context: {} });
      });
      for (const error of [first, second]) screen({ error, context: {} });
      see('What the sink got', passed);
    }
  },
);

cases(
  'reports an object once, and a primitive every time',
  { count: 10 },
  ({ any, fake, call }) => {
    const reporters = ['sink', 'the other sink'].map((name) =>
      createReporter(any.of(fake.sync, fake.async)(name)),
    );
    const inner = Object.assign(new Error('Full'), {
      stack: 'at deck.js:2',
      code: any.of(0, 'FULL'),
      cause: any.value(),
    });
    const outer = Object.assign(new Error('Full', { cause: inner }), {
      stack: 'at deck.js:2',
    });
    const values = [
      inner,
      Object.freeze(outer),
      any.value(),
      any.of(Symbol('late'), [], {}, Object.create(null)),
    ];
    for (const thrown of any.list(() => any.of(...values), {
      min: 2,
      max: 6,
    })) {
      const reporter = any.of(reporters[0], ...reporters);
      call('capture', (...args) => void reporter.capture(...args), thrown, {
        page: any.word(),
      });
    }
  },
);
