// The requests start together but are awaited in turn, so one that fails early
// has no handler yet: an unhandled rejection. Attach every handler before the
// first `await`.
// @summary Attaching the optional handlers late, so an early failure becomes an
// unhandled rejection.
export async function loadPage(api, report) {
  function doWithout(error) {
    report(error);
    return null;
  }

  const menu = api.menu();
  const allergens = api.allergens();
  const reviews = api.reviews();
  const photos = api.photos();
  const critical = await Promise.all([menu, allergens]).catch((error) => {
    reviews.catch(doWithout);
    photos.catch(doWithout);
    throw error;
  });
  const optional = await Promise.all([
    reviews.catch(doWithout),
    photos.catch(doWithout),
  ]);
  return {
    menu: critical[0],
    allergens: critical[1],
    reviews: optional[0],
    photos: optional[1],
  };
}
