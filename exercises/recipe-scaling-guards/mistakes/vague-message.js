// The `RangeError` does not say which value arrived, and that is the first
// thing its reader will want to know.
// @summary Throwing a `RangeError` that does not say which value arrived.
export function scaleRecipe(recipe, servings) {
  if (typeof servings !== 'number') {
    throw new TypeError(`servings must be a number, got ${typeof servings}`);
  }
  if (!Number.isInteger(servings) || servings < 1 || servings > 200) {
    throw new RangeError(`servings must be a whole number from 1 to 200`);
  }

  const scaled = {};
  for (const [ingredient, grams] of Object.entries(recipe)) {
    scaled[ingredient] = grams * servings;
  }
  return scaled;
}
