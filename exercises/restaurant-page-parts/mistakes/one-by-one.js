// The results are right, but some requests wait for others to finish before
// they start.
// @summary Awaiting the menu before starting the other requests.
export async function loadPage(api, report) {
  function doWithout(error) {
    report(error);
    return null;
  }

  const [menu, allergens, reviews, photos] = await Promise.all([
    await api.menu(),
    api.allergens(),
    api.reviews().catch(doWithout),
    api.photos().catch(doWithout),
  ]);
  return { menu, allergens, reviews, photos };
}
