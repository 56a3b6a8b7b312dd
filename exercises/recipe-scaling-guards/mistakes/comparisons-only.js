// Some numbers get past both of your comparisons without being whole numbers.
// Think about 2.5 and `NaN`.
// @summary Checking only the limits, which lets 2.5 and `NaN` through.
export function scaleRecipe(recipe, servings) {
  if (typeof servings !== 'number') {
    throw new TypeError(`servings must be a number, got ${typeof servings}`);
  }
  if (servings < 1 || servings > 200) {
    throw new RangeError(
      `servings must be a whole number from 1 to 200, got ${servings}`,
    );
  }

  const scaled = {};
  for (const [ingredient, grams] of Object.entries(recipe)) {
    scaled[ingredient] = grams * servings;
  }
  return scaled;
}
