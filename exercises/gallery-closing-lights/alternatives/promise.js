// Lets a promise enforce the single answer, since it settles only once, and
// calls back from a timer, outside the chain.
export function lightsOut(rooms, lights, callback) {
  new Promise((resolve) => {
    const lit = new Set(rooms.keys());
    if (lit.size === 0) resolve(null);
    rooms.forEach((room, index) =>
      lights.switchOff(room, (error) => {
        lit.delete(index);
        if (error) resolve(error);
        else if (lit.size === 0) resolve(null);
      }),
    );
  }).then((outcome) => setTimeout(() => callback(outcome)));
}
