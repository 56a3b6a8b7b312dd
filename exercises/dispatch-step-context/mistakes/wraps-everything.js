// An OutOfStockError is being wrapped, so the callers that catch it will no
// longer recognise it.
// @summary Wrapping `OutOfStockError` too, so that existing callers no longer
// recognise it.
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
      return action();
    } catch (cause) {
      throw new DispatchError(order.id, name, { cause });
    }
  }

  const parcel = step('pick', () => warehouse.pick(order));
  const label = step('label', () => warehouse.label(parcel));
  return step('ship', () => warehouse.ship(parcel, label));
}
