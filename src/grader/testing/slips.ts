const SLIP =
  /^(ReferenceError|RangeError: Maximum call stack|TypeError: (Cannot (read|set) properties|Cannot destructure|Assignment to constant|Class constructor|.* is not (a function|a constructor|(async )?iterable)))/s;

/** Whether the engine's error with this name and message points at a bug in the code, and not at bad data. */
export const isSlip = (heading: string): boolean => SLIP.test(heading);
