// A method taken off its object loses its this. Call each step on the
// warehouse, as the original did.
// @summary Calling a method apart from `warehouse`, which loses its `this`.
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
  function step(name, ...args) {
    try {
      const action = warehouse[name];
      return action(...args);
    } catch (cause) {
      if (cause instanceof OutOfStockError) throw cause;
      throw new DispatchError(order.id, name, { cause });
    }
  }

  const parcel = step('pick', order);
  const label = step('label', parcel);
  return step('ship', parcel, label);
}
