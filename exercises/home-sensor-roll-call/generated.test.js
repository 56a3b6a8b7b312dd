import { cases } from 'faultline/testing';
import { rollCall } from './solution.js';

cases(
  'calls the roll of any sensors',
  {
    checks: ['time'],
    nonErrors: false,
    throws: [Error, () => 'NO_SIGNAL', () => 0, () => undefined],
    count: 50,
  },
  async ({ any, fake, call }) => {
    const sensorAt = (index) => {
      // A reading counts as a success whatever it looks like.
      const value = any.chance(0.2)
        ? any.of(any.error(), NaN, { status: 'rejected', error: 'E4' })
        : any.value();
      const read = fake.async(() => value, { delay: [10, 30, 70, 60000] });
      const name = any.of(
        any.word(),
        'hall',
        any.text('constructor', '__proto__'),
      );
      return fake.object(`sensors[${index}]`, {
        name,
        read,
        ...any.of({}, { value: 18, floor: 1 }),
      });
    };
    await call(
      'rollCall',
      rollCall,
      any.list(sensorAt, { max: any.of(3, 3, 3, 3, 7, 22) }),
    );
  },
);
