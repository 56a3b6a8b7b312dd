// One of your `RangeError`s leaves out the value. A fraction or `NaN` needs as
// useful a message as a number that is too big.
// @summary Leaving the value out of the message for fractions and `NaN`.
export function scaleRecipe(recipe, servings) {
  if (typeof servings !== 'number') {
    throw new TypeError(`servings must be a number, got ${typeof servings}`);
  }
  if (!Number.isInteger(servings)) {
    throw new RangeError('servings must be a whole number');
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
