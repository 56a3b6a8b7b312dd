// Lists each step beside its undo and runs them in one loop, which suits a long
// or configurable startup sequence.
export function startRig(rig, valves) {
  const steps = [
    [() => rig.startFan(), () => rig.stopFan()],
    ...valves.map((name) => [
      () => rig.openValve(name),
      () => rig.closeValve(name),
    ]),
    [() => rig.heatOn(), () => rig.heatOff()],
  ];
  using pending = new DisposableStack();
  for (const [take, undo] of steps) {
    take();
    pending.use({ [Symbol.dispose]: undo });
  }
  const running = pending.move();
  return { [Symbol.dispose]: () => running.dispose() };
}
