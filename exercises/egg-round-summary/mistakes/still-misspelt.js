// The average stays `null` even when days were counted. Print the whole result
// and see where the value went.
// @summary Assigning to `avarage`, which adds a property and leaves `average`
// as `null`.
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
  if (summary.counted > 0) summary.avarage = summary.eggs / summary.counted;
  return summary;
}
