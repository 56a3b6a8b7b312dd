import { cases } from 'faultline/testing';
import { applyMiddleware, legacy_createStore as createStore } from 'redux';
import { crashGuard, guardSelector } from './solution.js';

cases(
  'guards any run of actions',
  { checks: ['order'], count: 30 },
  ({ any, fake, call }) => {
    let hasFailed;
    const report = fake.sync('report', () => (hasFailed = true), {
      fails: false,
    });
    const next = fake.sync('next', () => any.value());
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
      () => any.of('basket/added', 'basket/emptied', 'app/started'),
      { min: 1 },
    ))
      call('dispatch', dispatch, { type });
  },
);

cases(
  'guards two selectors through failures and recoveries',
  { checks: ['order'], count: 25, rounds: 'one' },
  ({ any, fake, call }) => {
    const report = fake.sync('report', { fails: false });
    const [first, second] = ['first', 'second'].map((name) => {
      const selector = fake.sync(`the ${name} selector`, () => any.value(), {
        fails: 0.6,
      });
      return [name, guardSelector(selector, any.value(), report)];
    });
    for (const [name, select] of any.list(
      () => any.of(first, first, first, second),
      { min: 1, max: 8 },
    ))
      call(name, select, ...any.list(() => any.value(), { min: 1 }));
  },
);
