// Your DispatchError has no cause. Check that the options get all the way to
// the Error constructor.
// @summary Not passing the options to `super`, so that the cause is lost.
import { OutOfStockError } from './stock.js';

export class DispatchError extends Error {
  constructor(orderId, step, options) {
    super(`Order ${orderId} failed at the ${step} step`);
    this.name = 'DispatchError';
    this.orderId = orderId;
    this.step = step;
  }
}

export function dispatch(order, warehouse) {
  function step(name, action) {
    try {
      return action();
    } catch (cause) {
      if (cause instanceof OutOfStockError) throw cause;
      throw new DispatchError(order.id, name, { cause });
    }
  }

  const parcel = step('pick', () => warehouse.pick(order));
  const label = step('label', () => warehouse.label(parcel));
  return step('ship', () => warehouse.ship(parcel, label));
}
