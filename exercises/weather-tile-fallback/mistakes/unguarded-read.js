// The fallback can fail too. An error from reading the cache reaches your
// caller.
// @summary Leaving `cache.read()` unguarded, so that a failing fallback makes
// the tile reject.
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

  const saved = await cache.read();
  if (saved && Date.now() - saved.savedAt <= ONE_HOUR) {
    return { forecast: saved.forecast, source: 'cache' };
  }
  return { forecast: { summary: 'No forecast' }, source: 'default' };
}
