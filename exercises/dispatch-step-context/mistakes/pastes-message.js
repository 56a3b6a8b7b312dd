// A step can throw anything, and your catch assumes that it has a message to
// read. The cause keeps that detail for you.
// @summary Reading `cause.message`, which fails when a step throws `null` or
// `undefined`.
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
      if (cause instanceof OutOfStockError) throw cause;
      const error = new DispatchError(order.id, name, { cause });
      error.message += `: ${cause.message}`;
      throw error;
    }
  }

  const parcel = step('pick', () => warehouse.pick(order));
  const label = step('label', () => warehouse.label(parcel));
  return step('ship', () => warehouse.ship(parcel, label));
}
