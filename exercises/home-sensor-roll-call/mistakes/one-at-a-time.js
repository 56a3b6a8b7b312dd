// Each sensor waits for the one before. Start all the reads first, then wait
// for them together.
// @summary Awaiting each sensor in turn, so that a slow one delays the rest.
export async function rollCall(sensors) {
  const readings = [];
  const failures = [];
  for (const sensor of sensors) {
    try {
      readings.push({ name: sensor.name, value: await sensor.read() });
    } catch (error) {
      failures.push({ name: sensor.name, error });
    }
  }
  return { readings, failures };
}
