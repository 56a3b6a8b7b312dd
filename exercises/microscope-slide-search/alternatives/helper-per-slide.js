// Gives each slide's load and unload their own function, which avoids nested
// `try` blocks and lets `find` do the search.
function hasEnough(id, scope, minCells) {
  scope.load(id);
  try {
    return scope.focus() && scope.countCells() >= minCells;
  } finally {
    scope.unload();
  }
}

export function findSlide(ids, scope, minCells) {
  scope.lampOn();
  try {
    return ids.find((id) => hasEnough(id, scope, minCells)) ?? null;
  } finally {
    scope.lampOff();
  }
}
