import { cases } from 'faultline/testing';
import { PluginError, priceShift } from './solution.js';

// A real error that does not inherit from this realm's Error.
const foreign = (message) => Object.setPrototypeOf(new Error(message), {});

cases(
  'prices a shift, whatever the plugin throws',
  { errors: ['name', 'pluginId', 'thrown'], count: 100 },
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
      () => Object.create(null),
      () => any.of('NoRateError', Symbol('no rate'), 4n, NaN, ['A1']),
    ];
    const price = fake.sync(() => any.integer(0, 9600), {
      fails: 0.85,
      throws,
    });
    const plugin = fake.object('plugin', { id: any.id(), price });
    const { error } = call(
      'priceShift',
      priceShift,
      { hours: any.integer(0, 12) },
      plugin,
    );
    if (error instanceof PluginError)
      see(
        "the message mentions the plugin's id",
        error.message.includes(plugin.id),
      );
  },
);
