// Counts how deeply the calls are nested, so inner and outer calls follow the
// same path and the depth is available if needed.
export function createBusy(spinner) {
  let depth = 0;
  return (work) => {
    if (depth === 0) spinner.show();
    depth += 1;
    try {
      return work();
    } finally {
      depth -= 1;
      if (depth === 0) spinner.hide();
    }
  };
}
