// Names the test in a reusable `isNoRate` function; its message gives only
// `typeof thrown`, since `String(thrown)` can throw for some objects.
export class PluginError extends Error {
  name = 'PluginError';

  constructor({ pluginId, thrown }) {
    super(`${pluginId} threw a value of type ${typeof thrown}`);
    Object.assign(this, { pluginId, thrown });
  }
}

const isNoRate = (value) =>
  Error.isError(value) && value.name === 'NoRateError';

export function priceShift(shift, plugin) {
  let pence;
  try {
    pence = plugin.price(shift);
  } catch (thrown) {
    if (isNoRate(thrown)) return { status: 'held', grade: thrown.grade };
    throw Error.isError(thrown)
      ? thrown
      : new PluginError({ pluginId: plugin.id, thrown });
  }
  return { status: 'priced', pence };
}
