// The lists seem to be filled as the answers arrive, so a slow sensor moves to
// the end. Build them once everything has settled.
// @summary Filling the lists as answers arrive, which loses the order of
// `sensors`.
export async function rollCall(sensors) {
  const readings = [];
  const failures = [];
  await Promise.all(
    sensors.map(async (sensor) => {
      try {
        readings.push({ name: sensor.name, value: await sensor.read() });
      } catch (error) {
        failures.push({ name: sensor.name, error });
      }
    }),
  );
  return { readings, failures };
}
