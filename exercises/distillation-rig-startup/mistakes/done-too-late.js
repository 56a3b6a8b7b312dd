// When an undo throws, the rig is never marked as stopped, so a second disposal
// undoes everything again. Mark it before you start.
// @summary Clearing the undo list only after success, so a second disposal can
// repeat everything.
export function startRig(rig, valves) {
  const undos = [];
  function undoAll(errors) {
    for (const undo of undos.toReversed()) {
      try {
        undo();
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0)
      throw errors.reduce(
        (earlier, later) => new SuppressedError(later, earlier),
      );
    undos.length = 0;
  }
  try {
    rig.startFan();
    undos.push(() => rig.stopFan());
    for (const name of valves) {
      rig.openValve(name);
      undos.push(() => rig.closeValve(name));
    }
    rig.heatOn();
    undos.push(() => rig.heatOff());
  } catch (error) {
    undoAll([error]);
  }
  return { [Symbol.dispose]: () => undoAll([]) };
}
