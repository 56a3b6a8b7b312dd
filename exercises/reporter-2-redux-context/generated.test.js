import { cases } from 'faultline/testing';
import { ferryStore } from './ferry-store.js';
import { createReporter, reportingMiddleware } from './solution.js';

cases(
  'reports any dispatch that fails, and the app does not notice',
  { checks: ['identity'], count: 50 },
  async ({ any, fake, call, see, sleep }) => {
    const reports = [];
    const real = createReporter(({ error, context }) =>
      reports.push({ message: error.message, context }),
    );
    const reporter = fake.object('reporter', {
      capture: fake.sync((...args) => real.capture(...args), {
        fails: false,
        compare: false,
      }),
    });
    const failures = new Map();
    function reducer(seats = 0, { type }) {
      if (failures.has(type)) throw failures.get(type);
      return type === 'seats/added' ? seats + 1 : seats;
    }
    const [unreadable, selectorError] = [any.of(-1, 0, 1), any.thrown()];
    const empty = any.of(0, null, '', false);
    function selectState(seats) {
      if (seats === unreadable) throw selectorError;
      return seats === 0 ? empty : seats * 10;
    }
    const store = ferryStore(
      reportingMiddleware(reporter, selectState),
      reducer,
    );
    failures.set('fare/set', any.thrown());

    const plain = () => ({
      type: any.of(
        'seats/added',
        'seats/added',
        'route/set',
        any.of('page/seen', '', '@@app/started'),
        'fare/set',
      ),
      payload: any.of(0, 2),
    });
    function thunkFrom() {
      const inner = any.list(plain, { max: 2 });
      const [fails, error] = [any.boolean(), any.thrown()];
      const value = any.of(
        any.value(),
        any.value(),
        { then: 'pay', catch: 'cod' },
        any.error(),
      );
      const recovers = any.chance(0.3);
      function run(dispatch) {
        try {
          for (const action of inner) dispatch(action);
        } catch (failure) {
          if (!recovers) throw failure;
        }
        if (fails) throw error;
        return value;
      }
      const delay = any.of(0, 15, 35);
      const thunk =
        delay === 0
          ? run
          : (dispatch) => sleep(delay).then(() => run(dispatch));
      return Object.assign(thunk, any.of({}, { type: 'trip/booked' }));
    }
    const ignore = (action) => void store.dispatch(action);
    for (const action of any.list(() => any.of(plain, thunkFrom)(), {
      min: 1,
      max: 8,
    })) {
      call('dispatch', any.chance(0.15) ? ignore : store.dispatch, action);
      see('The number of reports when dispatch ends', reports.length);
      await sleep(10);
    }
    await sleep(50);
    see('The list of reports', reports);
  },
);

cases(
  'reports an object once, and a primitive every time',
  { count: 25 },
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
      Object.assign(() => {}, { toString: () => 'book' }),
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

cases(
  'knows an object from inside the sink, and after many others',
  { count: 1, rounds: 'one' },
  ({ see }) => {
    const first = new Error('Full');
    let reports = 0;
    const reporter = createReporter(() => {
      if (++reports === 1) reporter.capture(first);
    });
    reporter.capture(first);
    see('The number of reports when the sink captures the same error', reports);
    for (let id = 0; id < 120; id++) reporter.capture({ id });
    reporter.capture(first);
    see(
      'The number of reports after 120 other objects and that error again',
      reports,
    );
  },
);
