// You are still writing to the plot that was passed in. Neither a second
// variable nor a copy of the array makes a copy of the plot itself.
// @summary Assigning the plot to a second variable, which still writes to the
// original.
export function reviewRents(plots, rise) {
  const reviewed = [];
  let income = 0;
  for (const plot of plots) {
    const next = plot;
    next.rent += rise;
    reviewed.push(next);
    income += next.rent;
  }
  return { plots: reviewed, income };
}
