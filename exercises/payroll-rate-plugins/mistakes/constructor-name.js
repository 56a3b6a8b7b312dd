// You seem to be reading the name of the class, which a minifier can change.
// The error has a name of its own.
// @summary Reading `constructor.name`, which a minifier can change.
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
    if (!Error.isError(thrown)) throw new PluginError(plugin.id, thrown);
    if (thrown.constructor.name !== 'NoRateError') throw thrown;
    return { status: 'held', grade: thrown.grade };
  }
}
