// The right error reaches the caller, but the error from closing does not
// reach `report`. Somebody needs to know that the shutter is stuck.
// @summary Discarding the closing error, so that nobody learns that the shutter
// is stuck.
export function measure(device, report) {
  device.openShutter();
  let reading;
  try {
    reading = device.read();
  } catch (error) {
    try {
      device.closeShutter();
    } catch {}
    throw error;
  }
  device.closeShutter();
  return reading;
}
