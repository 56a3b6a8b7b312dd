// Uses `try` blocks instead of `.catch()`, which is longer but also covers a
// method that throws synchronously.
export async function loadTile(api, cache, report) {
  try {
    const forecast = await api.forecast();
    try {
      await cache.write({ forecast, savedAt: Date.now() });
    } catch (error) {
      report(error);
    }
    return { forecast, source: 'network' };
  } catch (error) {
    report(error);
  }
  try {
    const entry = await cache.read();
    if (entry?.savedAt >= Date.now() - 3600000)
      return { forecast: entry.forecast, source: 'cache' };
  } catch (error) {
    report(error);
  }
  return { forecast: { summary: 'No forecast' }, source: 'default' };
}
