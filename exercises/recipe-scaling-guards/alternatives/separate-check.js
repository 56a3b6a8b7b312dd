// Moves the guards into `checkServings`, which keeps the calculation short and
// lets other functions share the same rules.
function checkServings(value) {
  if (typeof value !== 'number')
    throw new TypeError(`Servings cannot be of type ${typeof value}`);
  if (value % 1 === 0 && value >= 1 && value <= 200) return;
  throw new RangeError(`Cannot cook ${value} servings: choose 1 to 200`);
}

export function scaleRecipe(recipe, servings) {
  checkServings(servings);
  return Object.fromEntries(
    Object.entries(recipe).map(([name, grams]) => [name, grams * servings]),
  );
}
