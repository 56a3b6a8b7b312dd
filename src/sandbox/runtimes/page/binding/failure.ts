import { kernel } from '../../../guest/extension.ts';

/** Thrown inside the DOM. The member that the program called makes it Chromium's error, with its own name in front. */
export class DomFailure extends Error {
  /** `name` is `TypeError`, `RangeError` or the name of a `DOMException`. */
  constructor(name: string, message: string) {
    super(message);
    this.name = name;
  }
}

export function fail(name: string, message: string): never {
  throw new DomFailure(name, message);
}

/** What the program catches. Errors from its own code, such as a `toString`, pass unchanged. */
export function forProgram(error: unknown, prefix: string): unknown {
  if (!(error instanceof DomFailure)) return error;
  const message = prefix + error.message;
  if (error.name === 'TypeError') return new TypeError(message);
  if (error.name === 'RangeError') return new RangeError(message);
  return kernel.platform.browserException(message, error.name);
}

const { structuredClone, DOMException } = globalThis;

/** `structuredClone` for another member, whose name its failure then has. */
export function cloneData(value: unknown): unknown {
  try {
    return structuredClone(value);
  } catch (error) {
    if (error instanceof DOMException)
      fail(error.name, error.message.replace(/^Failed to execute .*?: /, ''));
    throw error;
  }
}
