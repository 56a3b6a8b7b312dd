import { join } from 'node:path';
import type { Files } from '../sandbox/types.ts';
import { CourseError } from './errors.ts';
import { readEnvironment } from './exercise/environment.ts';
import { fileOf } from './exercise/file-names.ts';
import { checkLayout, scriptsIn } from './exercise/layout.ts';
import { leadingComment, splitSummary } from './exercise/leading-comment.ts';
import { checkRelativeImports, fromExerciseFolder } from './exercise/relative-imports.ts';
import { listFolder, readCourseFile } from './folder.ts';
import { readFrontMatter } from './front-matter.ts';
import { bundlePackages } from './packages.ts';
import { NAME, NAME_RULE } from './schemas/common.ts';
import { exerciseSchema } from './schemas/exercise.ts';
import type { Exercise, Problem } from './types.ts';
import { didYouMean, slugOf } from './wording.ts';

/** Slug to folder name. They differ only where a file system stores accents apart from their letters. */
export function listExercises(root: string): Map<string, string> {
  return new Map(listFolder(join(root, 'exercises')).folders.map((name) => [name.normalize('NFC'), name]));
}

/** Loads one exercise without reading any lesson. Throws `CourseError`. */
export async function loadExercise(root: string, slug: string): Promise<Exercise> {
  const folders = listExercises(root);
  const name = folders.get(slug.normalize('NFC'));
  if (name === undefined) {
    const fix = `${didYouMean(slug, folders.keys())}Use the name of a folder in exercises/.`;
    throw new CourseError([{ file: 'exercises', message: `There is no exercise "${slug}".`, fix }]);
  }
  const problems: Problem[] = [];
  const exercise = await readExercise(root, name, problems);
  if (!exercise) throw new CourseError(problems);
  return exercise;
}

/** Returns the exercise only if it added nothing to `problems`. */
export async function readExercise(
  root: string,
  name: string,
  problems: Problem[],
): Promise<Exercise | undefined> {
  const known = problems.length;
  const folder = `exercises/${name}`;
  const slug = name.normalize('NFC');
  if (!NAME.test(slug)) {
    const fix = `Rename the folder with only ${NAME_RULE}, such as "${slugOf(slug)}".`;
    problems.push({ file: folder, message: `"${slug}" cannot be the slug of an exercise.`, fix });
  }
  const frontMatter = readTask(root, folder, problems);
  const helperNames = checkLayout(root, folder, frontMatter?.data?.kind, problems);

  const sources: Files = {};
  const readAll = (subfolder: string): { file: string; source: string }[] =>
    scriptsIn(join(root, folder), subfolder).flatMap((script) => {
      const file = subfolder + script;
      const text = readCourseFile(root, `${folder}/${file}`, problems);
      if (text === undefined) return [];
      const source = subfolder ? fromExerciseFolder(text) : text;
      problems.push(...checkRelativeImports(`${folder}/${file}`, source));
      sources[`${folder}/${file}`] = source;
      return [{ file, source }];
    });
  const commentOf = (file: string, source: string, purpose: string): string => {
    const comment = leadingComment(source);
    const fault = {
      message: 'The file does not open with a comment.',
      fix: `Start it with one that ${purpose}.`,
    };
    if (!comment) problems.push({ file: `${folder}/${file}`, line: 1, ...fault });
    return comment;
  };

  const top: Files = Object.fromEntries(readAll('').map(({ file, source }) => [file, source]));
  const mistakes = readAll('mistakes/').map(({ file, source }) => {
    return { file, source, ...splitSummary(commentOf(file, source, 'tells the learner what went wrong')) };
  });
  const bugs = readAll('bugs/').map(({ file, source }) => {
    const description = commentOf(file, source, 'completes "Your tests catch a version that …"');
    return { file, source, description };
  });
  const alternatives = readAll('alternatives/').map((each) => ({
    ...each,
    caption: leadingComment(each.source) || undefined,
  }));
  const variants = readAll('variants/');
  const { packages, problems: importProblems } = await bundlePackages(sources, root);
  problems.push(...importProblems);
  const environment = await readEnvironment({ root, folder, ...frontMatter?.data }, sources, problems);
  if (problems.length > known || !frontMatter?.data) return undefined;

  const { data, body, lineOf } = frontMatter;
  return {
    slug,
    ...data,
    harmless: data.harmless.map((entry, index) => ({ ...entry, line: lineOf('harmless', index) })),
    task: body.trim(),
    ...environment,
    starter: top[fileOf(environment, 'starter')] ?? '',
    solution: top[fileOf(environment, 'solution')] ?? '',
    helpers: Object.fromEntries(helperNames.map((file) => [file.normalize('NFC'), top[file] ?? ''])),
    packages,
    tests: {
      examples: top[fileOf(environment, 'examples.test')],
      hidden: top[fileOf(environment, 'hidden.test')],
      private: top[fileOf(environment, 'private.test')],
      generated: top[fileOf(environment, 'generated.test')],
    },
    mistakes,
    alternatives,
    variants,
    bugs,
  };
}

type Task = ReturnType<typeof readFrontMatter<typeof exerciseSchema>>;

function readTask(root: string, folder: string, problems: Problem[]): Task | undefined {
  const file = `${folder}/exercise.md`;
  if (!listFolder(join(root, folder)).files.includes('exercise.md')) {
    const fix = 'Create it, with front matter (title, kind, difficulty, hints) and then the task.';
    problems.push({ file, message: 'This file is missing.', fix });
    return undefined;
  }
  const source = readCourseFile(root, file, problems);
  if (source === undefined) return undefined;
  const frontMatter = readFrontMatter(source, exerciseSchema, file, problems);
  if (!frontMatter.body.trim()) {
    problems.push({ file, message: 'The task is empty.', fix: 'Say what to do, under the front matter.' });
  }
  return frontMatter;
}
