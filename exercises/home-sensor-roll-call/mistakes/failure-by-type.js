// You recognise a failure by its being an `Error`, but a driver can reject
// with anything. Go by how the promise settled.
// @summary Recognising failure with `instanceof Error`, although a promise can
// reject with anything.
export async function rollCall(sensors) {
  const outcomes = await Promise.allSettled(
    sensors.map(async (sensor) => sensor.read()),
  );

  const readings = [];
  const failures = [];
  outcomes.forEach((outcome, index) => {
    const { name } = sensors[index];
    if (!(outcome.reason instanceof Error)) {
      readings.push({ name, value: outcome.value });
    } else {
      failures.push({ name, error: outcome.reason });
    }
  });
  return { readings, failures };
}
