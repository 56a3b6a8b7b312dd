// You show a saved forecast however old it is.
// @summary Using a cached forecast however old it is.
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
  if (saved) {
    return { forecast: saved.forecast, source: 'cache' };
  }
  return { forecast: { summary: 'No forecast' }, source: 'default' };
}
