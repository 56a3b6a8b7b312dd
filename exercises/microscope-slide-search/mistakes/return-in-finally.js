// The slides are unloaded now, but errors still vanish. Is there a way out of
// one of your `finally` blocks that replaces them?
// @summary Returning from `finally`, which discards any error on its way out.
export function findSlide(ids, scope, minCells) {
  let found = null;
  scope.lampOn();
  try {
    for (const id of ids) {
      scope.load(id);
      try {
        if (!scope.focus()) continue;
        if (scope.countCells() >= minCells) {
          found = id;
          break;
        }
      } finally {
        scope.unload();
      }
    }
  } finally {
    scope.lampOff();
    return found;
  }
}
