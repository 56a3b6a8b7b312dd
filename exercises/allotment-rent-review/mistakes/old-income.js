// The copies have the new rent, but the income is added up from the old ones.
// @summary Adding up the old rents instead of the new ones.
export function reviewRents(plots, rise) {
  const reviewed = [];
  let income = 0;
  for (const plot of plots) {
    const next = { ...plot, rent: plot.rent + rise };
    reviewed.push(next);
    income += plot.rent;
  }
  return { plots: reviewed, income };
}
