// A driver that throws straight away stops the whole roll call. Its error
// leaves `map` before any combinator sees a promise.
// @summary Calling `read` unwrapped in `map`, so one synchronous throw ends the
// roll call.
export async function rollCall(sensors) {
  const outcomes = await Promise.allSettled(
    sensors.map((sensor) => sensor.read()),
  );

  const readings = [];
  const failures = [];
  outcomes.forEach((outcome, index) => {
    const { name } = sensors[index];
    if (outcome.status === 'fulfilled') {
      readings.push({ name, value: outcome.value });
    } else {
      failures.push({ name, error: outcome.reason });
    }
  });
  return { readings, failures };
}
