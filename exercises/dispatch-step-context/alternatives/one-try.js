// Uses one `try` and a variable for the current step, which needs no helper but
// must be updated before each call.
import { OutOfStockError } from './stock.js';

export class DispatchError extends Error {
  constructor(orderId, step, options) {
    super(`Order ${orderId} failed at the ${step} step`, options);
    this.name = 'DispatchError';
    this.orderId = orderId;
    this.step = step;
  }
}

export function dispatch(order, warehouse) {
  let step = 'pick';
  try {
    const parcel = warehouse.pick(order);
    step = 'label';
    const label = warehouse.label(parcel);
    step = 'ship';
    return warehouse.ship(parcel, label);
  } catch (cause) {
    throw cause instanceof OutOfStockError
      ? cause
      : new DispatchError(order.id, step, { cause });
  }
}
