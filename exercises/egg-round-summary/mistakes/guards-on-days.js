// An empty list is handled, but there can be days of which none is readable.
// Check the number you are about to divide by.
// @summary Checking `days.length` before dividing, which gives `NaN` when every
// day is unreadable.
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
  if (days.length > 0) summary.average = summary.eggs / summary.counted;
  return summary;
}
