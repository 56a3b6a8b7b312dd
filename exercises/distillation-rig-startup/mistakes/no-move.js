// The rig is shut down again before `startRig` returns. Leaving the function
// disposes of your stack, with everything still on it.
// @summary Returning the stack without `move()`, so the rig shuts down as the
// function returns.
export function startRig(rig, valves) {
  using stack = new DisposableStack();

  rig.startFan();
  stack.defer(() => rig.stopFan());

  for (const name of valves) {
    rig.openValve(name);
    stack.defer(() => rig.closeValve(name));
  }

  rig.heatOn();
  stack.defer(() => rig.heatOff());
  return stack;
}
