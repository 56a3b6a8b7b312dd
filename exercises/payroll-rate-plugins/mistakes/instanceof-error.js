// Errors from an iframe are being treated as non-errors. They do not inherit
// from your realm's Error.
// @summary Using `instanceof Error`, which is false for an error from an
// iframe.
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
    if (!(thrown instanceof Error)) throw new PluginError(plugin.id, thrown);
    if (thrown.name !== 'NoRateError') throw thrown;
    return { status: 'held', grade: thrown.grade };
  }
}
