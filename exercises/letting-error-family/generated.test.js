import { cases } from 'faultline/testing';
import { AlreadyLetError, LettingError, LowIncomeError } from './solution.js';

cases(
  'makes each error from any values',
  { level: 'easy', count: 30 },
  ({ any, call, see }) => {
    const [propertyId, shortfall] = [
      any.of(any.id(), 'Flat 2B', '007'),
      any.integer(0, 999),
    ];
    const { value: general } = call.new(
      'LettingError',
      LettingError,
      any.text('ALREADY_LET'),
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
    call.new('AlreadyLetError', AlreadyLetError, any.id());
    call.new('LowIncomeError', LowIncomeError, shortfall + 1);
    see('The LettingError', {
      name: general.name,
      code: general.code,
      message: general.message,
    });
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
