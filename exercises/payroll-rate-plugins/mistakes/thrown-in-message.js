// Not every value can be turned into text, so building the message can itself
// throw. Keep the value in the thrown field only.
// @summary Putting the thrown value in a template literal, which can itself
// throw.
export class PluginError extends Error {
  constructor(pluginId, thrown) {
    super(`Plugin ${pluginId} threw ${thrown}`);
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
    if (thrown.name !== 'NoRateError') throw thrown;
    return { status: 'held', grade: thrown.grade };
  }
}
