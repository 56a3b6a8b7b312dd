// Converts each outcome to a named row before `Promise.all`, so there is no
// need to match results to sensors by index.
export async function rollCall(sensors) {
  const rows = await Promise.all(
    sensors.map((sensor) =>
      Promise.try(() => sensor.read()).then(
        (value) => ({ name: sensor.name, value }),
        (error) => ({ name: sensor.name, error }),
      ),
    ),
  );
  return {
    readings: rows.filter((row) => 'value' in row),
    failures: rows.filter((row) => 'error' in row),
  };
}
