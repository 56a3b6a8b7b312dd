// Any object can have a name property. Make sure that you have a real error
// before you believe it.
// @summary Trusting `name` before checking that the value is a real error.
export class PluginError extends Error {
  constructor(pluginId, thrown) {
    super(`Plugin ${pluginId} threw something that is not an error`);
    this.name = 'PluginError';
    this.pluginId = pluginId;
    this.thrown = thrown;
  }
}

export function priceShift(shift, plugin) {
  try {
    return { status: 'priced', pence: plugin.price(shift) };
  } catch (thrown) {
    if (thrown?.name === 'NoRateError')
      return { status: 'held', grade: thrown.grade };
    if (!Error.isError(thrown)) throw new PluginError(plugin.id, thrown);
    if (thrown.name !== 'NoRateError') throw thrown;
    return { status: 'held', grade: thrown.grade };
  }
}
