// Keeps one call to close in `finally`, with a flag that says whether the
// reading failed; useful when the work has several exits.
function close(device, report, isFailing) {
  try {
    device.closeShutter();
  } catch (error) {
    if (!isFailing) throw error;
    report(error);
  }
}

export function measure(device, report) {
  let isFailing = true;
  device.openShutter();
  try {
    const reading = device.read();
    isFailing = false;
    return reading;
  } finally {
    close(device, report, isFailing);
  }
}
