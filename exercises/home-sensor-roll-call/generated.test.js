import { cases } from 'faultline/testing';
import { rollCall } from './solution.js';

cases(
  'calls the roll of any sensors',
  {
    checks: ['time'],
    nonErrors: false,
    throws: [Error, () => 'NO_SIGNAL', () => 0],
    count: 50,
  },
  async ({ any, fake, call }) => {
    const sensorAt = (index) => {
      // A reading counts as a success whatever it looks like.
      const value = any.chance(0.1) ? any.error() : any.value();
      const read = fake.async(() => value, { delay: [10, 30, 70, 60000] });
      return fake.object(`sensors[${index}]`, { name: any.word(), read });
    };
    await call(
      'rollCall',
      rollCall,
      any.list(sensorAt, { max: any.of(3, 3, 7) }),
    );
  },
);
