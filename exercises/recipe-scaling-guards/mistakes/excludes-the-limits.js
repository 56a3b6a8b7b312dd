// Your range check refuses a value at its very edge. Both 1 and 200 are
// allowed.
// @summary Using `>= 200`, which refuses the highest allowed value.
export function scaleRecipe(recipe, servings) {
  if (typeof servings !== 'number') {
    throw new TypeError(`servings must be a number, got ${typeof servings}`);
  }
  if (!Number.isInteger(servings) || servings < 1 || servings >= 200) {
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
