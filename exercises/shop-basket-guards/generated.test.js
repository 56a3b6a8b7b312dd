import { cases } from 'faultline/testing';
import { applyMiddleware, legacy_createStore as createStore } from 'redux';
import { crashGuard, guardSelector } from './solution.js';

cases(
  'guards any run of actions',
  { checks: ['order', 'identity'], count: 35 },
  ({ any, fake, call }) => {
    let hasFailed;
    const report = fake.sync('report', () => (hasFailed = true), {
      fails: false,
    });
    // Like a subscriber, it may dispatch an action of its own.
    let nested = any.of(0, 0, 1, 2);
    function handle() {
      const result = any.value();
      if (nested > 0 && any.boolean()) {
        nested--;
        const hadFailed = hasFailed;
        store.dispatch({ type: 'offers/loaded' });
        hasFailed = hadFailed;
      }
      return result;
    }
    const next = fake.sync('next', handle);
    const store = createStore(
      () => ({}),
      applyMiddleware(crashGuard(report), () => () => next),
    );
    function dispatch(action) {
      hasFailed = false;
      const result = store.dispatch(action);
      // What a failed dispatch returns is left open.
      return hasFailed ? undefined : result;
    }
    for (const type of any.list(
      () =>
        any.of(
          'basket/added',
          'basket/emptied',
          'app/started',
          'app/crashed/seen',
        ),
      { min: 1 },
    ))
      call('dispatch', dispatch, { type });
  },
);

cases(
  'guards two selectors through failures and recoveries',
  { checks: ['order'], count: 30, rounds: 'one' },
  ({ any, fake, call, see }) => {
    const report = fake.sync('report', { fails: false });
    const [first, second] = ['first', 'second'].map((name) => {
      const fallback = any.of(any.value(), any.value(), [], () => 'none');
      const selector = fake.sync(
        `the ${name} selector`,
        () => any.of(any.value(), any.value(), fallback),
        {
          fails: 0.6,
        },
      );
      return [name, guardSelector(selector, fallback, report), fallback];
    });
    for (const [name, select, fallback] of any.list(
      () => any.of(first, first, first, second),
      { min: 1, max: 8 },
    )) {
      const { value } = call(name, select, ...any.list(() => any.value()));
      see('the result is the fallback itself', value === fallback);
    }
  },
);
