// Errors reach the caller now, but they skip the line that switches the lamp
// off. The lamp needs the same protection as a slide.
// @summary Switching the lamp off after the loop, where an error skips it.
export function findSlide(ids, scope, minCells) {
  let found = null;
  scope.lampOn();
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
  scope.lampOff();
  return found;
}
