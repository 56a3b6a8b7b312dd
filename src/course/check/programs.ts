import type { RunnerPool } from '../../runner/pool.ts';
import type { RunResult } from '../../sandbox/types.ts';
import { outputText } from '../output-text.ts';
import type { Lesson, LessonProgram, Problem } from '../types.ts';
import { excerpt } from '../wording.ts';

type Fault = Pick<Problem, 'message' | 'fix'>;

interface Run {
  program: LessonProgram;
  result: RunResult;
  repeats: boolean;
}

/** Runs each program of a lesson, and compares what happens with what the lesson claims. */
export async function checkPrograms(lesson: Lesson, pool: RunnerPool): Promise<Problem[]> {
  const runs = await Promise.all(lesson.programs.map((program) => runTwice(program, pool)));
  return runs.flatMap((run) => {
    const { block, line } = run.program;
    const beside = runs.filter(({ program }) => program.line === line);
    const faults = [
      ...endingFaults(run),
      ...(beside[0] === run ? printingFaults(run.program, beside) : []),
      ...questionFaults(run, lesson),
    ];
    return faults.map(({ message, fix }) => ({
      file: lesson.file,
      line,
      message: `<${block}> ${message}`,
      fix,
    }));
  });
}

function runTwice(program: LessonProgram, pool: RunnerPool): Promise<Run> {
  const { files, entry, packages, network, runtime, html, block, differs } = program;
  const request = { files, entry, packages, network, runtime, html };
  return pool.use(async (runner) => {
    const result = await runner.run(request);
    const mayVary =
      result.status === 'limit' || (differs !== undefined && block !== 'Predict' && block !== 'Order');
    const again = mayVary ? result : await runner.run({ ...request, live: true });
    return { program, result, repeats: outputText(again) === outputText(result) };
  });
}

function endingFaults({ program, result, repeats }: Run): Fault[] {
  if (result.status !== program.ends) {
    const cause = result.console.find((entry) => entry.origin && entry.origin !== 'note');
    const place = cause?.position ? ` (line ${cause.position.line} of the program)` : '';
    const detail = cause ? ` ${excerpt(outputText({ console: [cause] }))}${place}` : '';
    const message = `ends "${result.status}", but the lesson claims "${program.ends}".${detail}`;
    return [{ message, fix: `Mend the program, or write ends="${result.status}" if that is the point.` }];
  }
  if (repeats) return [];
  const fix = 'Use fixed values. An <Example> that is meant to vary can say why in differs="…".';
  return [{ message: 'prints something else on each run: it depends on chance or the date.', fix }];
}

/** Of two programs side by side, one must print the text. */
function printingFaults({ prints }: LessonProgram, runs: Run[]): Fault[] {
  if (prints === undefined) return [];
  const outputs = runs.flatMap(({ result }) => [
    outputText(result),
    result.console.map(({ text }) => text).join('\n'),
  ]);
  if (outputs.some((output) => output.includes(prints))) return [];
  const message = `does not print ${JSON.stringify(prints)}. It prints ${excerpt(outputs[0] ?? '')}.`;
  return [{ message, fix: 'Mend the program, or "prints" and the prose that relies on it.' }];
}

function questionFaults({ program, result }: Run, lesson: Lesson): Fault[] {
  const output = outputText(result).trim();
  if (program.block === 'Order' && !output) {
    return [{ message: 'prints nothing, so wrong orders would pass.', fix: 'Print something at each step.' }];
  }
  const guesses = lesson.predictions.find((each) => each.program === program)?.guesses ?? [];
  return guesses.flatMap((guess, index) => {
    const fix = 'Change or remove that <Guess>. The right option is added by running the code.';
    if (guess.trim() === output)
      return [{ message: `has a wrong option that is right: ${excerpt(guess)}.`, fix }];
    return guesses.indexOf(guess) < index ? [{ message: `offers ${excerpt(guess)} twice.`, fix }] : [];
  });
}
