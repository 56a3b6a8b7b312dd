import { typeProblems, type TypedPlan } from '../grader/host/type-row.ts';
import { checkSyntax } from '../sandbox/host/run.ts';
import type { Sandbox } from '../sandbox/host/sandbox.ts';
import { needsCompiler } from '../sandbox/languages/file-names.ts';
import type { TypeProblem } from '../sandbox/languages/types.ts';
import { findMarks, MAX_MARKS, type CodeMark, type MarkRequest } from '../sandbox/marks/find-marks.ts';
import type { JobContext } from './protocol.ts';

export interface EditorMarkRequest extends MarkRequest {
  /** Of the exercise that the file answers. */
  plan?: TypedPlan;
}

async function typeMarks(
  sandbox: Sandbox,
  plan: TypedPlan,
  { source, baseline }: MarkRequest,
): Promise<CodeMark[]> {
  const problemsOf = async (text: string): Promise<TypeProblem[]> => {
    const found = await typeProblems(sandbox, plan, text);
    return Array.isArray(found) ? found : [];
  };
  // A fault's message changes when a name in it does, and its line when something is added to that.
  const signsOf = ({ code, message, position }: TypeProblem, text: string): string[] => [
    message,
    `${code} ${text.split('\n')[position.line - 1]?.trim()}`,
  ];
  const problems = await problemsOf(source);
  const given = baseline && problems.length > 0 ? await problemsOf(baseline) : [];
  const hidden = new Set(given.flatMap((problem) => signsOf(problem, baseline ?? '')));
  return problems
    .slice(0, MAX_MARKS)
    .filter((problem) => !signsOf(problem, source).some((sign) => hidden.has(sign)))
    .map(({ code, message, position, span }) => {
      const [heading, ...details] = message.split('\n');
      const explanation = details.map((line) => line.trim()).join(' ') || undefined;
      return { kind: 'type', line: position.line, ...span, subject: `${heading} (TS${code})`, explanation };
    });
}

/** The sandbox's marks, and in a TypeScript exercise the errors that would fail the verdict's row of types. */
export async function editorMarks(request: EditorMarkRequest, { sandbox }: JobContext): Promise<CodeMark[]> {
  const { file, source, others, plan } = request;
  const files = [file, ...Object.keys(others)];
  const compiler = files.some(needsCompiler) ? await (await sandbox()).compilerFor(files) : undefined;
  const marks = findMarks(request, compiler);
  // Code that does not parse gets no verdict, and its types mean little.
  if (!plan?.declarations || checkSyntax(file, source, compiler)) return marks;
  const isSaid = ({ start }: CodeMark): boolean =>
    marks.some((mark) => mark.kind === 'unknown' && mark.start === start);
  const typed = await typeMarks(await sandbox(), plan, request);
  return [...marks, ...typed.filter((mark) => !isSaid(mark))].sort((a, b) => a.start - b.start);
}
