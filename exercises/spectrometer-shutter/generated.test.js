import { cases } from 'faultline/testing';
import { measure } from './solution.js';

cases(
  'measures, whichever calls fail',
  { checks: ['order'], count: 80 },
  ({ any, fake, call, see }) => {
    // One fault may break both the reading and the shutter.
    const fault = any.error();
    const shared = any.chance(0.2) ? { throwsOnly: [() => fault] } : {};
    const device = fake.object('device', {
      openShutter: fake.sync({ fails: 0.15 }),
      read: fake.sync(() => (any.chance(0.1) ? any.error() : any.value()), {
        ...shared,
        fails: 0.55,
      }),
      closeShutter: fake.sync({ ...shared, fails: 0.5 }),
    });
    const report = fake.sync('report', { fails: false });
    for (let left = any.of(1, 1, 2); left > 0; left--) {
      const { error } = call('measure', measure, device, report);
      if (error instanceof Error)
        see('What the error holds', {
          ...error,
          name: error.name,
          cause: error.cause,
        });
    }
  },
);
