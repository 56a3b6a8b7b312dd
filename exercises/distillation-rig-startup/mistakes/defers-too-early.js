// You undo a step that failed. Its cleanup seems to be registered before you
// know that it has worked.
// @summary Registering an undo before its step, so that a failed step is undone
// too.
export function startRig(rig, valves) {
  using stack = new DisposableStack();

  rig.startFan();
  stack.defer(() => rig.stopFan());

  for (const name of valves) {
    stack.defer(() => rig.closeValve(name));
    rig.openValve(name);
  }

  rig.heatOn();
  stack.defer(() => rig.heatOff());
  return stack.move();
}
