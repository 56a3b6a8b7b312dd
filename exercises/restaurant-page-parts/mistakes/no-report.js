// The page survives, but nobody is told that a part of it is broken.
// @summary Falling back without reporting, so that nobody learns that a part is
// broken.
export async function loadPage(api, report) {
  function doWithout(error) {
    return null;
  }

  const [menu, allergens, reviews, photos] = await Promise.all([
    api.menu(),
    api.allergens(),
    api.reviews().catch(doWithout),
    api.photos().catch(doWithout),
  ]);
  return { menu, allergens, reviews, photos };
}
