// Selects the readable days first and builds the result in one object literal,
// which shows all its properties in one place.
const readable = ({ eggs }) => eggs.trim() !== '' && Number.isFinite(+eggs);

export function summarise(days) {
  const good = days.filter(readable);
  const eggs = good.reduce((sum, day) => sum + Number(day.eggs), 0);
  return {
    eggs,
    counted: good.length,
    average: good.length === 0 ? null : eggs / good.length,
    unreadable: days.filter((day) => !readable(day)).map(({ name }) => name),
  };
}
