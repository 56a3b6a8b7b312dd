import { cases } from 'faultline/testing';
import { arrivalsList } from './solution.js';

cases('lists any arrivals', ({ any, call }) => {
  const bookings = any.list(
    () => {
      const vehicle = {
        plate: any.text('yd19 kxr', 'Ab12 CDE', 'b-mw 4 e', 'on foot'),
      };
      return {
        name: any.of(
          any.word(),
          'Okafor',
          'van der Berg',
          any.text('null', 'A $& B'),
        ),
        pitch: any.integer(0, 120),
        ...any.of(
          { vehicle },
          { vehicle },
          {},
          { vehicle: null },
          { vehicle: undefined },
        ),
        ...any.of({}, {}, { plate: 'old 1', nights: 0 }),
      };
    },
    { max: any.of(3, 3, 8) },
  );
  if (bookings.length > 0 && any.chance(0.2)) bookings.push(bookings[0]);
  call('arrivalsList', arrivalsList, bookings);
});
