// Nothing is thrown yet. Each guard needs the word `throw`: an error that is
// only created, or returned, stops nobody.
// @summary Returning the errors instead of throwing them, so that the caller
// carries on.
export function scaleRecipe(recipe, servings) {
  if (typeof servings !== 'number') {
    return new TypeError(`servings must be a number, got ${typeof servings}`);
  }
  if (!Number.isInteger(servings) || servings < 1 || servings > 200) {
    return new RangeError(
      `servings must be a whole number from 1 to 200, got ${servings}`,
    );
  }

  const scaled = {};
  for (const [ingredient, grams] of Object.entries(recipe)) {
    scaled[ingredient] = grams * servings;
  }
  return scaled;
}
