// A day with no eggs gives an average of 0, and yours is `null`. Decide by how
// many days were counted, since `||` and `if` treat 0 like `NaN`.
// @summary Using `|| null`, which also replaces a real average of 0.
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
  summary.average = summary.eggs / summary.counted || null;
  return summary;
}
