// When an undo fails during a failed start, the first error is masked.
// Disposing by hand in a `catch` cannot combine the two as a declaration does.
// @summary Disposing by hand in a `catch`, where a failed undo replaces the
// first error.
export function startRig(rig, valves) {
  const stack = new DisposableStack();
  try {
    rig.startFan();
    stack.defer(() => rig.stopFan());

    for (const name of valves) {
      rig.openValve(name);
      stack.defer(() => rig.closeValve(name));
    }

    rig.heatOn();
    stack.defer(() => rig.heatOff());
    return stack;
  } catch (error) {
    stack.dispose();
    throw error;
  }
}
