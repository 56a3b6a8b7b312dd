// A reading of 0 ends up among the failures. Decide by how the promise
// settled, not by its value.
// @summary Testing the value for truthiness, so a reading of 0 counts as a
// failure.
export async function rollCall(sensors) {
  const outcomes = await Promise.allSettled(
    sensors.map(async (sensor) => sensor.read()),
  );

  const readings = [];
  const failures = [];
  outcomes.forEach((outcome, index) => {
    const { name } = sensors[index];
    if (outcome.value) {
      readings.push({ name, value: outcome.value });
    } else {
      failures.push({ name, error: outcome.reason });
    }
  });
  return { readings, failures };
}
