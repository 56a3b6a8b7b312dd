// The page still opens without its allergens. That failure has to reach the
// caller.
// @summary Treating the allergens as optional, so that the page opens without
// them.
export async function loadPage(api, report) {
  function doWithout(error) {
    report(error);
    return null;
  }

  const [menu, allergens, reviews, photos] = await Promise.all([
    api.menu(),
    api.allergens().catch(doWithout),
    api.reviews().catch(doWithout),
    api.photos().catch(doWithout),
  ]);
  return { menu, allergens, reviews, photos };
}
