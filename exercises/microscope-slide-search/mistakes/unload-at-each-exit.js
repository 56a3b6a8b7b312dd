// You unload on the exits you can see. An error from `focus` or `countCells`
// is an exit too, and it leaves the slide on the stage.
// @summary Unloading without `finally`, so that an error leaves the slide on
// the stage.
export function findSlide(ids, scope, minCells) {
  scope.lampOn();
  try {
    for (const id of ids) {
      scope.load(id);
      const isMatch = scope.focus() && scope.countCells() >= minCells;
      scope.unload();
      if (isMatch) return id;
    }
    return null;
  } finally {
    scope.lampOff();
  }
}
