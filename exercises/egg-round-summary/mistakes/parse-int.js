// The check reads the text with Number and the total with parseInt, and the two
// can disagree. Add the number that was checked.
// @summary Checking with `Number` but adding with `parseInt`, which can read
// the text differently.
export function summarise(days) {
  const summary = { eggs: 0, counted: 0, average: null, unreadable: [] };
  for (const day of days) {
    const eggs = Number(day.eggs);
    if (day.eggs.trim() === '' || !Number.isFinite(eggs)) {
      summary.unreadable.push(day.name);
      continue;
    }
    summary.eggs += parseInt(day.eggs);
    summary.counted += 1;
  }
  if (summary.counted > 0) summary.average = summary.eggs / summary.counted;
  return summary;
}
