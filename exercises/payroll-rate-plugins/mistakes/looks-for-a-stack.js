// Having a `message` and a `stack` does not make something an error. Any
// object can have those. Ask the engine instead.
// @summary Treating any object with a string `stack` as a real error.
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
    if (typeof thrown?.stack !== 'string' && !Error.isError(thrown))
      throw new PluginError(plugin.id, thrown);
    if (thrown.name !== 'NoRateError') throw thrown;
    return { status: 'held', grade: thrown.grade };
  }
}
