/** Tracing in an exercise: a test from the results, or one of the example tests. */
import type { VNode } from 'preact';
import type { TestChoice } from '../../../grader/types.ts';
import type { Trace } from '../../../tracer/types.ts';
import { runner } from '../../page-services/runner.ts';
import { openPlayer } from '../../trace-player/mount.tsx';
import { say } from '../../trace-player/text.tsx';
import type { ExerciseHost } from './types.ts';

function TestChooser({
  tests,
  chosen,
  onChoose,
}: {
  tests: TestChoice[];
  chosen: TestChoice;
  onChoose(test?: TestChoice): void;
}): VNode {
  return (
    <label>
      <span class="fl-label">{say('player.test')}</span>
      <select onChange={({ currentTarget }) => onChoose(tests[currentTarget.selectedIndex])}>
        {tests.map((test) => (
          <option selected={test === chosen}>{test.name.replaceAll(' > ', ' › ')}</option>
        ))}
      </select>
    </label>
  );
}

/** Records `wanted`, or else the first example test to fail. Returns what opens the player on it. */
export async function traceExercise(
  exercise: ExerciseHost,
  wanted: TestChoice | undefined,
  signal: AbortSignal,
): Promise<() => void> {
  const answer = exercise.answer.field.value;
  const examplesPlan = await exercise.plan('examples');
  const { tests: examples } = await runner.grade({
    plan: { ...examplesPlan, declarations: undefined },
    answer,
  });
  const [examplesFile = ''] = Object.keys(examplesPlan.tests);
  const isHidden = wanted !== undefined && examplesPlan.kind !== 'test' && wanted.file !== examplesFile;
  const example =
    examples.find(({ name }) => name === wanted?.name) ??
    examples.find(({ status }) => status === 'fail') ??
    examples[0];
  // An answer that fails to load has no tests to choose from. Its loading is still worth stepping through.
  const test = isHidden ? wanted : (example ?? { file: examplesFile, name: '' });
  const plan = isHidden ? await exercise.plan('submit') : examplesPlan;
  signal.throwIfAborted();
  const trace: Trace = await runner.traceTest({
    plan,
    answer,
    test: { file: test.file, name: test.name, cases: test.cases },
  });

  const tests = isHidden ? [test, ...examples] : examples;
  const heading =
    tests.length > 0 ? (
      <TestChooser tests={tests} chosen={test} onChoose={(next) => void exercise.trace(next)} />
    ) : undefined;
  return () =>
    openPlayer(exercise, trace, { heading, note: isHidden ? say('player.hiddenTest') : undefined });
}
