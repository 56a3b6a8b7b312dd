import type { Services } from '../../sandbox/host/services.ts';
import type { Assignment, Recording } from '../testing/cases/recording.ts';

/** How the tests of a generated file get their cases. */
export const judgingBy = (recording: Recording): Services => ({
  caseAssignment: (name: string) =>
    JSON.stringify({
      cases: Object.hasOwn(recording, name) ? (recording[name] ?? []) : [],
    } satisfies Assignment),
});
