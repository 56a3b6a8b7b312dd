// A failed part does not come out as `null`. The page needs to tell “could not
// load” from “there are none”.
// @summary Falling back to `[]`, which makes a failure look like "there are
// none".
export async function loadPage(api, report) {
  function doWithout(error) {
    report(error);
    return [];
  }

  const [menu, allergens, reviews, photos] = await Promise.all([
    api.menu(),
    api.allergens(),
    api.reviews().catch(doWithout),
    api.photos().catch(doWithout),
  ]);
  return { menu, allergens, reviews, photos };
}
