// When no day is counted, your average is not `null`. Dividing 0 by 0 throws
// nothing, so you have to check for that case yourself.
// @summary Dividing when no day was counted, so that the average is `NaN`.
export function summarise(days) {
  const summary = { eggs: 0, counted: 0, average: null, unreadable: [] };
  for (const day of days) {
    const eggs = Number(day.eggs);
    if (day.eggs.trim() === '' || !Number.isFinite(eggs)) {
      summary.unreadable.push(day.name);
      continue;
    }
    summary.eggs += eggs;
    summary.counted += 1;
  }
  summary.average = summary.eggs / summary.counted;
  return summary;
}
