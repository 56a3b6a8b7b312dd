import { cases } from 'faultline/testing';
import { dispatch, DispatchError } from './solution.js';
import { OutOfStockError } from './stock.js';

class DiscontinuedError extends OutOfStockError {
  name = 'DiscontinuedError';
}

const throws = [
  OutOfStockError,
  OutOfStockError,
  DiscontinuedError,
  (message) => new Error(message, { cause: new OutOfStockError('MUG-4') }),
  (message) =>
    Object.assign(new Error(`${message}: out of stock`), {
      name: 'OutOfStockError',
      sku: 'MUG-4',
    }),
  (message) =>
    Object.assign(new Error(message), { orderId: 'Z-1', step: 'weigh' }),
  () => Object.create(null),
];
const errors = ['name', 'orderId', 'step', 'cause'];

cases(
  'names the step, whatever it throws',
  { throws, errors, checks: ['order'], count: 100 },
  ({ any, fake, call, see }) => {
    const order = {
      id: any.of(any.id(), any.id(), 0, 4071),
      ...any.of({}, { name: 'Mugs', step: 'paid', orderId: 'Z-2' }),
    };
    const step = () =>
      fake.sync(() => (any.chance(0.1) ? any.error() : any.value()), {
        fails: 0.3,
      });
    const warehouse = fake.object('warehouse', {
      pick: step(),
      label: step(),
      ship: step(),
    });
    const { error } = call('dispatch', dispatch, order, warehouse);
    if (error instanceof DispatchError)
      see(
        "the message mentions the order's id",
        error.message.includes(order.id),
      );
  },
);

cases(
  "wraps another order's DispatchError too",
  { errors: ['orderId', 'step'], count: 6 },
  ({ any, fake, call, see }) => {
    const works = {
      pick: () => 'parcel',
      label: () => 'label',
      ship: () => 'TRK-9',
    };
    const failing = (step) => ({
      ...works,
      [any.of('pick', 'label', 'ship')]: step,
    });
    const jammed = failing(fake.sync('the step', { fails: true }));
    const { error: inner } = call(
      'dispatch',
      dispatch,
      { id: any.id() },
      jammed,
    );
    const nested = failing(() => {
      throw inner;
    });
    const { error } = call('dispatch', dispatch, { id: any.id() }, nested);
    see('the cause is what the step threw', error?.cause === inner);
  },
);

cases(
  'keeps an order apart from one that a step dispatches',
  { count: 4 },
  ({ any, fake, call }) => {
    const warehouse = fake.object('warehouse', {
      pick: (order) => `parcel of ${order.id}`,
      label(parcel) {
        if (parcel !== 'parcel of gift') dispatch({ id: 'gift' }, warehouse);
        return `label of ${parcel}`;
      },
      ship: fake.sync({ fails: false }),
    });
    call('dispatch', dispatch, { id: any.id() }, warehouse);
  },
);
