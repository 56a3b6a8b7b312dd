// Shutting down works, but a failed start undoes nothing. The caller never
// receives the stack in that case, so who disposes of it?
// @summary Declaring the stack with `const`, so that a failed start undoes
// nothing.
export function startRig(rig, valves) {
  const stack = new DisposableStack();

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
