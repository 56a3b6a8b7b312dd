import { join } from 'node:path';
import type { ExerciseKind } from '../../grader/types.ts';
import { listFolder } from '../folder.ts';
import type { Problem } from '../types.ts';
import { didYouMean, listOf } from '../wording.ts';

const PURPOSES: Record<string, string> = {
  'starter.js': 'the code that the editor opens with',
  'solution.js': 'the reference answer',
  'examples.test.js': 'the tests that the learner sees',
  'hidden.test.js': 'the tests that Submit adds',
  'subject.js': 'the right implementation, for the learner to test',
};

const ANSWERS = ['starter.js', 'solution.js'];
const TESTS = ['examples.test.js', 'hidden.test.js', 'private.test.js', 'generated.test.js'];

/** Checks which files an exercise folder holds, and returns the names of its helper modules. */
export function checkLayout(
  root: string,
  folder: string,
  kind: ExerciseKind | undefined,
  problems: Problem[],
): string[] {
  const { files, folders } = listFolder(join(root, folder));
  const report = (name: string, message: string, fix: string): void => {
    problems.push({ file: `${folder}/${name}`, message, fix });
  };
  const writesTests = kind ? kind === 'test' : folders.includes('bugs');

  for (const name of [...ANSWERS, ...(writesTests ? ['subject.js'] : TESTS.slice(0, 2))]) {
    if (!files.includes(name))
      report(name, 'This file is missing.', `Create it. It holds ${PURPOSES[name]}.`);
  }
  if (writesTests && !listFolder(join(root, folder, 'bugs')).files.some(isScript)) {
    const fix = "Add a wrong version of subject.js to bugs/, for the learner's tests to catch.";
    report('bugs', 'An exercise of kind "test" has no planted bugs.', fix);
  }

  const allowed = ['mistakes', 'alternatives', ...(writesTests ? ['variants', 'bugs'] : [])];
  for (const name of folders.filter((name) => !allowed.includes(name))) {
    const fix = `${didYouMean(name, allowed)}Remove it, or name it ${listOf(allowed)}.`;
    report(name, `This exercise has no use for a folder named "${name}".`, fix);
  }

  const reserved = [...ANSWERS, ...(writesTests ? [] : TESTS)];
  return files.filter((name) => {
    if (!isScript(name) || reserved.includes(name)) return false;
    // Helpers are published, so a misspelt private test or a copy of the solution must not pass for one.
    if (!/^(solution|starter|hidden|private)\b|\.(tests?|spec)\b/i.test(name)) return true;
    const fix = `${didYouMean(name, reserved)}Remove it, or rename it. Only ${listOf(reserved)} can have such a name.`;
    report(name, 'This looks like a test or an answer, but would be shown to learners as a helper.', fix);
    return false;
  });
}

export const isScript = (name: string): boolean => name.endsWith('.js');
