// You unload a slide that never loaded. Cleanup should be in force only once
// the step it undoes has succeeded.
// @summary Loading inside the `try`, so that a slide that never loaded is
// unloaded.
export function findSlide(ids, scope, minCells) {
  scope.lampOn();
  try {
    for (const id of ids) {
      try {
        scope.load(id);
        if (!scope.focus()) continue;
        if (scope.countCells() >= minCells) return id;
      } finally {
        scope.unload();
      }
    }
    return null;
  } finally {
    scope.lampOff();
  }
}
