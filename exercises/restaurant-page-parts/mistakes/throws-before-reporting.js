// When a critical part fails, you throw before looking at the optional ones, so
// their failures are never reported.
// @summary Throwing the critical error before the optional failures have been
// reported.
export async function loadPage(api, report) {
  const parts = ['menu', 'allergens', 'reviews', 'photos'];
  const results = await Promise.allSettled(parts.map((part) => api[part]()));
  const page = {};
  results.forEach(({ status, value = null, reason }, index) => {
    if (status === 'rejected') {
      if (index < 2) throw reason;
      report(reason);
    }
    page[parts[index]] = value;
  });
  return page;
}
