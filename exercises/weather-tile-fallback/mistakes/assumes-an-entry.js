// An empty cache gives `null`, and your code reads a property of it.
// @summary Reading `savedAt` from the `null` that an empty cache gives.
const ONE_HOUR = 60 * 60 * 1000;

export async function loadTile(api, cache, report) {
  function giveUp(error) {
    report(error);
    return null;
  }

  const forecast = await api.forecast().catch(giveUp);
  if (forecast) {
    await cache.write({ forecast, savedAt: Date.now() }).catch(giveUp);
    return { forecast, source: 'network' };
  }

  const saved = await cache.read().catch(giveUp);
  if (Date.now() - saved.savedAt <= ONE_HOUR) {
    return { forecast: saved.forecast, source: 'cache' };
  }
  return { forecast: { summary: 'No forecast' }, source: 'default' };
}
