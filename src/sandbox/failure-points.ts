/** What the source pass records about a place that can fail. The guest words its errors from these. */
import type { SourcePosition } from './types.ts';

/** The name under which a file reaches its own runtime. */
export const FILE_RUNTIME = '$fl';
export const FILE_RUNTIME_MODULE = 'faultline:file-runtime/';
export const INTERNAL_PREFIX = 'faultline:';

export interface FailurePoint {
  kind:
    'call' | 'new' | 'write' | 'iterate' | 'spread' | 'extends' | 'in' | 'instanceof' | 'private' | 'using';
  /** The expression as V8 prints it. */
  text: string;
  /** Slots that hold the operands: the receiver, object or right-hand side; the key; the first arguments. */
  subject?: number;
  key?: number;
  args?: number[];
  /** A property name known from the source. */
  name?: string;
  privateName?: string;
  /** The message for a value that cannot be iterated, where it does not depend on the value. */
  notIterable?: string;
}

/** A destructuring pattern whose value the engine does not let us see. */
export interface PatternPoint {
  shape: 'object' | 'array';
  /** The first key, unless it is computed. */
  key?: string;
  /** V8 words the failure as an ordinary property read. */
  readsProperty: boolean;
  hasDefault?: boolean;
  /** V8's name for the value, where it has one. */
  source?: string;
  /** Where the value is: in a slot (or one of its items), or an argument of the caller; then down a path. */
  slot?: number;
  isItem?: boolean;
  argument?: number;
  path: (string | number)[];
}

export interface Frame extends SourcePosition {
  /** As V8 shows it: `Cart.total`, `new Cart`. */
  name?: string;
  /** The offset at which the enclosing function starts, or -1 at the top level. */
  functionId: number;
}

export interface Location extends Frame {
  point?: FailurePoint;
}

/** What the engine said went wrong, which narrows down where. */
export type Failure =
  | { kind: 'read'; property: string }
  | { kind: 'write' }
  | { kind: 'operator' }
  | { kind: 'constant' | 'undeclared'; name: string };
