import { cases } from 'faultline/testing';
import { AlreadyLetError, LettingError, LowIncomeError } from './solution.js';

cases(
  'makes each error from any values',
  { level: 'easy', count: 40 },
  ({ any, call, see }) => {
    const [propertyId, shortfall] = [
      any.of(any.id(), 'Flat 2B', '007', ' 4a', 0, 12),
      any.of(any.integer(0, 999), 0, 12.75),
    ];
    const { value: general } = call.new(
      'LettingError',
      LettingError,
      any.text('ALREADY_LET', 'LOW_INCOME'),
      any.text(),
    );
    const { value: taken } = call.new(
      'AlreadyLetError',
      AlreadyLetError,
      propertyId,
    );
    const { value: low } = call.new(
      'LowIncomeError',
      LowIncomeError,
      shortfall,
    );
    // Later errors must leave the earlier ones as they were.
    call.new('LettingError', LettingError, 'NO_PETS', 'No pets');
    call.new('AlreadyLetError', AlreadyLetError, any.id());
    call.new('LowIncomeError', LowIncomeError, shortfall + 1);
    see('The LettingError', {
      name: general.name,
      code: general.code,
      message: general.message,
    });
    see(
      'the LettingError is also one of the other two',
      general instanceof AlreadyLetError || general instanceof LowIncomeError,
    );
    see('The AlreadyLetError', {
      name: taken.name,
      code: taken.code,
      propertyId: taken.propertyId,
    });
    see('The LowIncomeError', {
      name: low.name,
      code: low.code,
      shortfall: low.shortfall,
    });
    see(
      'the message mentions the property',
      taken.message.includes(propertyId),
    );
    see('the message mentions the shortfall', low.message.includes(shortfall));
  },
);
