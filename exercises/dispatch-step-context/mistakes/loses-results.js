// The steps run, but their results go missing. Check what your wrapper gives
// back when nothing fails.
// @summary Calling each step in a wrapper that does not return its result.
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
  function step(name, action) {
    try {
      action();
    } catch (cause) {
      if (cause instanceof OutOfStockError) throw cause;
      throw new DispatchError(order.id, name, { cause });
    }
  }

  const parcel = step('pick', () => warehouse.pick(order));
  const label = step('label', () => warehouse.label(parcel));
  return step('ship', () => warehouse.ship(parcel, label));
}
