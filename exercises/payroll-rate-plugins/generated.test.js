import { cases } from 'faultline/testing';
import { PluginError, priceShift } from './solution.js';

// A real error that does not inherit from this realm's Error.
const foreign = (message) => Object.setPrototypeOf(new Error(message), {});

// Only the name of an error counts, and not that of its class.
class NoRateError extends Error {}

const refuse = () => {
  throw new TypeError('No access');
};

cases(
  'prices a shift, whatever the plugin throws',
  { errors: ['name', 'pluginId', 'thrown'], count: 120 },
  ({ any, fake, call, see }) => {
    const grade = any.of(any.word(), any.word(), '', 0);
    const named = (target, name) => Object.assign(target, { name, grade });
    const real = (message) =>
      any.of(new Error(message), new TypeError(message), foreign(message));
    const throws = [
      (message) => named(real(message), 'NoRateError'),
      (message) => named(real(message), 'NoRateError'),
      (message) =>
        named(
          real(`NoRateError: ${message}`),
          any.of('Error', 'NoRate', 'NoRateErrors', 'PluginError'),
        ),
      (message) =>
        named(
          any.of({ message, stack: message }, Object.create(Error.prototype)),
          'NoRateError',
        ),
      (message) =>
        named(
          { message, [Symbol.toStringTag]: 'Error' },
          any.of('NoRateError', 'Error'),
        ),
      (message) =>
        Object.assign(named(real(message), any.of('NoRateError', 'Error')), {
          [Symbol.toStringTag]: 'Rates',
        }),
      (message) => named(new NoRateError(message), 'Error'),
      (message) =>
        new Error(message, { cause: named(real(message), 'NoRateError') }),
      () => Object.defineProperty({}, 'name', { get: refuse }),
      () => Object.create(null),
      () => any.of('NoRateError', Symbol('no rate'), 4n, NaN, ['A1']),
    ];
    const price = fake.sync(() => any.number(-100, 9600), {
      fails: 0.85,
      throws,
    });
    const plugin = fake.object('plugin', {
      id: any.of(any.id(), any.id(), 0),
      name: 'Nights',
      price,
    });
    const { error } = call(
      'priceShift',
      priceShift,
      { hours: any.integer(0, 12), grade: 'Z' },
      plugin,
    );
    if (error instanceof PluginError)
      see(
        "the message mentions the plugin's id",
        error.message.includes(plugin.id),
      );
  },
);
