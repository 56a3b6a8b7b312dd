import { relative, resolve } from 'node:path';
import { checkCourse } from '../../course/check/check-course.ts';
import { formatProblem } from '../../course/errors.ts';
import { listFilesDeep } from '../../course/folder.ts';
import type { Selection } from '../../course/load-course.ts';
import { listExercises } from '../../course/load-exercise.ts';
import { lessonIdOf } from '../../course/load-lesson.ts';
import { countOf, didYouMean } from '../../course/wording.ts';
import type { RunnerPool } from '../../runner/pool.ts';
import { stringKeys } from '../../site/strings/keys.ts';
import { EXIT, UsageError, type ExitCode } from '../errors.ts';
import { requireCourse } from '../find-course.ts';
import { withSlashes } from '../source-files.ts';
import { inert, paint, print, printJson, progressMeter } from '../terminal.ts';

export async function check(
  targets: string[],
  { json, mutate }: { json?: boolean; mutate?: boolean },
  pool: RunnerPool,
): Promise<ExitCode> {
  const root = requireCourse();
  const only = targets.length > 0 ? select(root, targets) : undefined;
  const onProgress = process.stderr.isTTY ? progressMeter('Checked') : undefined;
  const report = await checkCourse(root, pool, { only, mutate, stringKeys, onProgress });

  if (json) printJson(report);
  else {
    const { problems, suggestions, checked } = report;
    for (const { file, line, message } of suggestions)
      print(inert(`Suggestion: ${file}:${line}: ${message}`));
    if (suggestions.length > 0)
      print('These fail no check. A generated.test.js in each exercise would catch most of them.\n');
    for (const problem of problems) print(`${inert(formatProblem(problem))}\n`);
    const counts = [
      countOf(checked.lessons, 'lesson'),
      countOf(checked.programs, 'program'),
      countOf(checked.exercises, 'exercise'),
      ...(mutate ? [countOf(checked.mutants, 'mutant')] : []),
    ];
    const verdict =
      problems.length > 0 ? paint('red', countOf(problems.length, 'problem')) : paint('green', 'No problems');
    print(`${verdict} in ${counts.join(', ')}.`);
  }
  return report.status === 'pass' ? EXIT.ok : EXIT.failed;
}

/** A target is a slug, a lesson's address, or the path of a lesson, a part, an exercise or a file in one. */
function select(root: string, targets: string[]): Selection {
  const allSlugs = [...listExercises(root).keys()];
  const allLessons = listFilesDeep(resolve(root, 'lessons')).map((file) => `lessons/${file}`);
  const selection: Selection = { lessons: [], slugs: [] };
  for (const target of targets.map((each) => each.normalize('NFC'))) {
    const path = `${withSlashes(relative(root, resolve(target))).normalize('NFC')}/`.replace(/^\/$/, '');
    const slugs = allSlugs.filter((slug) => {
      const folder = `exercises/${slug}/`;
      return slug === target || path.startsWith(folder) || folder.startsWith(path);
    });
    const lessons = allLessons.filter(
      (file) => lessonIdOf(file) === target || `${file.normalize('NFC')}/`.startsWith(path),
    );
    if (slugs.length + lessons.length === 0) {
      const guess = didYouMean(target, [...allSlugs, ...allLessons]);
      throw new UsageError(
        `There is no exercise or lesson "${target}". ${guess}Give a slug, or the path of a lesson.`,
      );
    }
    selection.slugs.push(...slugs);
    selection.lessons.push(...lessons);
  }
  return selection;
}
