import type { Invariant, SweepRun } from './api.d.ts';

const LINKS = ['cause', 'error', 'suppressed'];

export const brief = (thrown: unknown): string =>
  thrown instanceof Error
    ? `${thrown.name}: ${thrown.message}`
    : typeof thrown === 'object' && thrown
      ? 'an object'
      : String(thrown);

export const invariant =
  (complaint: string, holds: (run: SweepRun) => unknown): Invariant =>
  async (run) =>
    (await holds(run)) ? undefined : complaint;

export const paired =
  (open: string, close: string, complaint: string): Invariant =>
  ({ calls }) => {
    let held = 0;
    for (const { name, failed } of calls) {
      if (name === open && !failed) held++;
      if (name === close && --held < 0) return `${close} is called without a successful ${open} to match it`;
    }
    return held > 0 ? complaint : undefined;
  };

/** Whether an error is the wanted one, or holds it at any depth. */
export function holds(thrown: unknown, wanted: unknown): boolean {
  const reached = new Set([thrown]);
  for (const each of reached) {
    if (each === wanted) return true;
    if (typeof each !== 'object' || each === null) continue;
    const errors: unknown = Reflect.get(each, 'errors');
    for (const link of LINKS) reached.add(Reflect.get(each, link));
    if (Array.isArray(errors)) for (const error of errors) reached.add(error);
  }
  return false;
}

export const reachesCaller =
  (): Invariant =>
  ({ fault, outcome }) => {
    if (!fault) return undefined;
    if (outcome.ok) return 'the error never reaches the caller';
    return holds(outcome.error, fault.error)
      ? undefined
      : 'the caller gets another error, which does not hold the original as its cause';
  };

export const noTimersLeft =
  (): Invariant =>
  ({ pendingTimers }) =>
    pendingTimers > 0 ? 'a timer is left running' : undefined;
