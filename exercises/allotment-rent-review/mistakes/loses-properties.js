// Your copy has only the properties that you listed. A plot can have others,
// and they should be kept.
// @summary Copying only `number` and `rent`, which loses a plot's other
// properties.
export function reviewRents(plots, rise) {
  const reviewed = [];
  let income = 0;
  for (const plot of plots) {
    const next = { number: plot.number, rent: plot.rent + rise };
    reviewed.push(next);
    income += next.rent;
  }
  return { plots: reviewed, income };
}
