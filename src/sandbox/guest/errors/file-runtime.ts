/** The guest half of the source passes: each file's slots, and the notes on throws and awaits. */
import { expose } from '../bridge.ts';
import { AsyncLoop } from '../language/async-loop.ts';
import { DisposalScope } from '../language/disposal-scope.ts';

export interface SourceOffset {
  file: string;
  offset: number;
}

/** One call of an async function. */
export interface Activation {
  file: string;
  functionId: number;
  /** Its place in the order of first suspensions. */
  suspendedAs?: number;
  /** How many first suspensions there had been when it last resumed. */
  resumedAt?: number;
  awaitedBy?: SourceOffset & { activation: Activation; combinator?: string };
}

const REMEMBERED_SUSPENSIONS = 64;

export const slotsByFile = new Map<string, unknown[]>();

/** Each `throw` and `catch` that has run, with the latest value that passed through it. */
export const errorPlaces = new Map<string, SourceOffset & { kind: 'threw' | 'caught'; value: unknown }>();

export const latest = {
  thrown: undefined as (SourceOffset & { value: unknown }) | undefined,
  unpacked: undefined as { file: string; slot: number } | undefined,
  resumed: undefined as Activation | undefined,
  onCaught: undefined as ((value: unknown) => void) | undefined,
};

const suspended: Activation[] = [];
const activationOf = new WeakMap<object, Activation>();
let suspensions = 0;

/** The call has handed its promise to its caller, by awaiting or by returning. */
function noteSuspension(activation: Activation): void {
  if (activation.suspendedAs !== undefined) return;
  activation.suspendedAs = suspensions++;
  if (suspended.push(activation) > 2 * REMEMBERED_SUSPENSIONS) suspended.splice(0, REMEMBERED_SUSPENSIONS);
}

function openFile(file: string, slotCount: number): unknown[] {
  // The slots hold a file's values, so nobody may ask for them a second time.
  if (slotsByFile.has(file)) throw new TypeError(`${file} is already open`);
  const slots: unknown[] = new Array(slotCount).fill(undefined);
  slotsByFile.set(file, slots);
  return Object.assign(slots, {
    topLevel: { file, functionId: -1 },
    enter: (functionId: number): Activation => ({ file, functionId }),
    mark: (): number => suspensions,
    disposalScope: (): DisposalScope => new DisposalScope(),
    asyncLoop: (): AsyncLoop => new AsyncLoop(),

    /** A call whose result is kept in a variable, to be awaited later. */
    started(mark: number, value: unknown): unknown {
      if (suspensions > mark && value instanceof Promise)
        activationOf.set(value, suspended.at(-1) as Activation);
      return value;
    },

    returning(activation: Activation, value: unknown): unknown {
      noteSuspension(activation);
      return value;
    },

    unpacking(slot: number, value: unknown): unknown {
      latest.unpacked = { file, slot };
      return (slots[slot] = value);
    },

    throwing(offset: number, value: unknown): unknown {
      latest.thrown = { file, offset, value };
      errorPlaces.set(file + offset, { file, offset, kind: 'threw', value });
      return value;
    },

    caught(offset: number, activation: Activation | undefined, value: unknown): void {
      errorPlaces.set(file + offset, { file, offset, kind: 'caught', value });
      if (activation) latest.resumed = activation;
      latest.onCaught?.(value);
    },

    /** The functions that first suspended while the operand was evaluated are taken to be the ones awaited. */
    awaiting(
      activation: Activation,
      offset: number,
      combinator: string,
      mark: number,
      value: unknown,
    ): unknown {
      const kept = activationOf.get(value as object);
      if (kept) kept.awaitedBy ??= { activation, file, offset };
      else if (suspensions > mark) {
        // The operand may itself have awaited, and what ran meanwhile is no part of it.
        const since = Math.max(mark, activation.resumedAt ?? 0);
        const started = suspended.filter(
          (other) => (other.suspendedAs as number) >= since && !other.awaitedBy,
        );
        (combinator ? started : started.slice(-1)).forEach((other, index) => {
          other.awaitedBy = {
            activation,
            file,
            offset,
            combinator: combinator && `${combinator} (index ${index})`,
          };
        });
      }
      noteSuspension(activation);
      return value;
    },

    resumed(activation: Activation, value: unknown): unknown {
      activation.resumedAt = suspensions;
      latest.resumed = activation;
      return value;
    },
  });
}

expose({ fileRuntimeFactory: () => openFile });
