// Every real error holds the shift, so a bug in a plugin would never be seen.
// Only one kind should be handled.
// @summary Holding the shift for every real error, which hides bugs in plugins.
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

    return { status: 'held', grade: thrown.grade };
  }
}
