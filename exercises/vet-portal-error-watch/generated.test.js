import { cases } from 'faultline/testing';
import { fire } from './page.js';
import { watchErrors } from './solution.js';

cases(
  'reports any failure until it is stopped',
  { level: 'easy', errors: ['message'], count: 40 },
  ({ any, fake, call, see }) => {
    const page = new EventTarget();
    const report = fake.sync('report', { fails: false });
    const reports = any.of(
      [report],
      [report, report],
      [report, fake.sync('the other report', { fails: false })],
    );
    const stops = reports.map(
      (each) => call('watchErrors', watchErrors, page, each).value,
    );
    const repeated = any.error(
      Error,
      () => new Error(),
      (message) => new DOMException(message, 'AbortError'),
    );

    for (
      let left = any.chance(0.05) ? 30 : any.integer(1, 6);
      left > 0;
      left--
    ) {
      if (left <= 6 && any.chance(0.2)) any.of(...stops)();
      const value = any.chance(0.3) ? repeated : any.value();
      const event = any.boolean()
        ? fire(page, 'error', {
            error: value,
            message: any.text('Script error.'),
          })
        : fire(page, 'unhandledrejection', { reason: value });
      see('the console still shows the failure', !event.defaultPrevented);
    }
  },
);
