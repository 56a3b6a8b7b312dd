// The income carries over from one call to the next. A variable declared
// outside the function is shared by every call, much as the global was.
// @summary Declaring `income` outside the function, so that it carries over
// between calls.
let income = 0;

export function reviewRents(plots, rise) {
  const reviewed = [];
  for (const plot of plots) {
    const next = { ...plot, rent: plot.rent + rise };
    reviewed.push(next);
    income += next.rent;
  }
  return { plots: reviewed, income };
}
