import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ExerciseKind } from '../../grader/types.ts';
import { candidatesFor, languageOf } from '../../sandbox/languages/file-names.ts';
import { listFolder } from '../folder.ts';
import { findImports } from '../imports.ts';
import type { Problem } from '../types.ts';
import { didYouMean, listOf } from '../wording.ts';
import { findRole, isScript, ROLES, type Role } from './file-names.ts';

const PURPOSES: Record<string, string> = {
  starter: 'the code that the editor opens with',
  solution: 'the reference answer',
  'examples.test': 'the tests that the learner sees',
  'hidden.test': 'the tests that Submit adds',
  subject: 'the right implementation, for the learner to test',
};

const ANSWERS: Role[] = ['starter', 'solution'];
const TESTS: Role[] = ['examples.test', 'hidden.test', 'private.test', 'generated.test'];

/** Helpers are published. So beside `solution.js`, a file in another language counts only if it is used. */
export function scriptsIn(folder: string, subfolder: string): string[] {
  const names = listFolder(join(folder, subfolder)).files.filter(isScript);
  if (subfolder || !names.includes('solution.js') || names.every((name) => name.endsWith('.js')))
    return names;
  const used = new Set(
    names.filter((name) => name.endsWith('.js') || ROLES.some((role) => findRole(names, role) === name)),
  );
  for (const name of used) {
    for (const { specifier } of findImports(readFileSync(join(folder, name), 'utf8'))) {
      const target = candidatesFor(specifier.slice('./'.length)).find((each) => names.includes(each));
      if (target && specifier.startsWith('./')) used.add(target);
    }
  }
  return names.filter((name) => used.has(name));
}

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

  const language = languageOf(findRole(files, 'solution') ?? findRole(files, 'starter') ?? '');
  const nameOf = (role: Role): string => findRole(files, role) ?? `${role}.${language}`;
  for (const role of [...ANSWERS, ...(writesTests ? ['subject' as const] : TESTS.slice(0, 2))]) {
    if (!findRole(files, role))
      report(nameOf(role), 'This file is missing.', `Create it. It holds ${PURPOSES[role]}.`);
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

  const reserved = [...ANSWERS, ...(writesTests ? [] : TESTS)].map(nameOf);
  return scriptsIn(join(root, folder), '').filter((name) => {
    if (reserved.includes(name)) return false;
    // Helpers are published, so a misspelt private test or a copy of the solution must not pass for one.
    if (!/^(solution|starter|hidden|private)\b|\.(tests?|spec)\b/i.test(name)) return true;
    const fix = `${didYouMean(name, reserved)}Remove it, or rename it. Only ${listOf(reserved)} can have such a name.`;
    report(name, 'This looks like a test or an answer, but would be shown to learners as a helper.', fix);
    return false;
  });
}
