import type { Sandbox } from '../../sandbox/host/sandbox.ts';
import type { GradeRequest, TestChoice } from '../types.ts';
import { recordCases } from './record.ts';

/** The request with only those generated cases that a failed test names. */
export async function narrowedTo(
  sandbox: Sandbox,
  request: GradeRequest,
  { name, cases }: TestChoice,
): Promise<GradeRequest> {
  if (!cases) return request;
  const recorded = await recordCases(sandbox, request.plan);
  const all = 'recording' in recorded ? (recorded.recording[name] ?? []) : [];
  const chosen = all.filter((_, index) => cases.includes(index));
  return { ...request, plan: { ...request.plan, cases: { [name]: chosen }, reference: undefined } };
}
