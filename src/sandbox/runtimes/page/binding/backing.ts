/**
 * Each object that a program sees has a backing, which holds its state. The DOM works on backings alone, so nothing
 * that a program replaces or spies on changes how it behaves.
 */
export interface Interface {
  prototype: object;
  /** Its own name and those of all that it extends. */
  lineage: Record<string, true>;
  /** Gives an object its indexed or named properties. */
  wrap?(object: object, backing: never): object;
}

export const interfaces: Record<string, Interface> = Object.create(null);

/** Returns its argument from `new`, so that a subclass puts its private fields on that object. */
const Passthrough = function (object: object) {
  return object;
} as unknown as new (object: object) => object;

class Link extends Passthrough {
  readonly #backing: Backing;

  constructor(object: object, backing: Backing) {
    super(object);
    this.#backing = backing;
  }

  static read = (value: unknown): Backing | undefined =>
    typeof value === 'object' && value !== null && #backing in value ? value.#backing : undefined;
}

export const backingOf = Link.read;

export class Backing {
  readonly kind: Interface;
  #object: object | undefined;

  constructor(interfaceName: string) {
    this.kind = interfaces[interfaceName] as Interface;
  }

  /** Its text in the console. */
  describe?(): string;

  /** What the program sees. It is made on first use. */
  get object(): object {
    if (this.#object) return this.#object;
    const plain: object = Object.create(this.kind.prototype);
    return (this.#object = new Link(this.kind.wrap?.(plain, this as never) ?? plain, this));
  }
}

export const toProgram = (value: unknown): unknown => (value instanceof Backing ? value.object : value);

/** The backing of `value`, if it is of the named interface. */
export function backingAs<T extends Backing>(value: unknown, interfaceName: string): T | undefined {
  const backing = backingOf(value);
  return backing?.kind.lineage[interfaceName] ? (backing as T) : undefined;
}
