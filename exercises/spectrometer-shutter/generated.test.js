import { cases } from 'faultline/testing';
import { measure } from './solution.js';

cases(
  'measures, whichever calls fail',
  { checks: ['order'], count: 90 },
  ({ any, fake, call }) => {
    const device = fake.object('device', {
      openShutter: fake.sync({ fails: 0.15 }),
      read: fake.sync(() => any.value(), { fails: 0.55 }),
      closeShutter: fake.sync({ fails: 0.5 }),
    });
    call('measure', measure, device, fake.sync('report', { fails: false }));
  },
);
