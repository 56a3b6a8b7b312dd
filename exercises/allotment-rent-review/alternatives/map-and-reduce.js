// Makes the copies with `map` and `Object.assign`, then totals them with
// `reduce`, so no variable is ever reassigned.
export function reviewRents(plots, rise) {
  const copies = plots.map((plot) =>
    Object.assign({}, plot, { rent: plot.rent + rise }),
  );
  return {
    plots: copies,
    income: copies.reduce((sum, { rent }) => sum + rent, 0),
  };
}
