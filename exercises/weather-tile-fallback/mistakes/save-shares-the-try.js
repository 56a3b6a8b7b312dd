// When saving fails, you throw away a fresh forecast. The request and the save
// need separate guards.
// @summary Sharing one handler between request and write, so failed saves
// discard fresh forecasts.
const ONE_HOUR = 60 * 60 * 1000;

export async function loadTile(api, cache, report) {
  function giveUp(error) {
    report(error);
    return null;
  }

  const forecast = await api
    .forecast()
    .then(async (fresh) => {
      await cache.write({ forecast: fresh, savedAt: Date.now() });
      return fresh;
    })
    .catch(giveUp);
  if (forecast) {
    return { forecast, source: 'network' };
  }

  const saved = await cache.read().catch(giveUp);
  if (saved && Date.now() - saved.savedAt <= ONE_HOUR) {
    return { forecast: saved.forecast, source: 'cache' };
  }
  return { forecast: { summary: 'No forecast' }, source: 'default' };
}
