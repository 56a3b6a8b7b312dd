// A failed close is attempted a second time. Is the ordinary close inside the
// `try` whose `catch` also closes?
// @summary Closing inside the `try` and again in its `catch`, which repeats a
// failed close.
export function measure(device, report) {
  device.openShutter();
  let reading;
  try {
    reading = device.read();
    device.closeShutter();
  } catch (error) {
    try {
      device.closeShutter();
    } catch (closeError) {
      report(closeError);
    }
    throw error;
  }
  return reading;
}
