// When only the close fails, the caller is told that all went well and the
// shutter stays open. With no earlier error to protect, that one should
// propagate.
// @summary Always sending the closing error to `report`, so a stuck shutter
// looks like success.
export function measure(device, report) {
  device.openShutter();
  try {
    return device.read();
  } finally {
    try {
      device.closeShutter();
    } catch (error) {
      report(error);
    }
  }
}
