import { cases } from 'faultline/testing';
import { reviewRents } from './solution.js';

cases('reviews any plots', ({ any, call, see }) => {
  const maybeFrozen = (value) => (any.boolean() ? Object.freeze(value) : value);
  const plots = any.list(
    () =>
      maybeFrozen({
        number: any.integer(0, 9),
        // Eighths add up exactly, in whatever order.
        rent: any.integer(0, 200) + any.of(0, 0, 0.25, 0.125),
        ...any.of(
          {},
          { note: any.value() },
          { holder: { name: any.word() } },
          { rise: 9, income: 3, length: 0 },
          { area: NaN, vacant: true },
          { since: new Date(0) },
        ),
      }),
    { max: any.of(4, 4, 4, 14) },
  );
  if (plots.length > 0 && any.chance(0.2)) plots.push(plots[0]);
  const rise = any.of(0, 0, 1, 5, 2.5, 100, -2);
  const { value } = call('reviewRents', reviewRents, maybeFrozen(plots), rise);
  see(
    'every plot in the result is a copy',
    !value?.plots?.some((plot) => plots.includes(plot)),
  );
});
