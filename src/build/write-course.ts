import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { readText } from '../course/read-text.ts';
import type { BuiltCourse } from '../site/built-course/types.ts';

/** Leaves an unchanged file alone, so that the live preview recompiles only what was edited. */
function writeIfChanged(file: string, content: string | Buffer): void {
  if (existsSync(file) && readFileSync(file).equals(Buffer.from(content))) return;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}

function filesIn(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => !path.split(sep).some((name) => name.startsWith('.')))
    .filter((path) => statSync(join(folder, path), { throwIfNoEntry: false })?.isFile());
}

/** Copies the lessons into the scratch folder as clean UTF-8, with the images beside them. */
export function writeLessons(scratch: string, root: string, course: BuiltCourse): void {
  const target = join(scratch, 'lessons');
  const stale = new Set(filesIn(target));
  const write = (path: string, content: string | Buffer): void => {
    writeIfChanged(join(target, path), content);
    stale.delete(path);
  };
  for (const { id, file } of course.lessons) write(join(`${id}.mdx`), readText(join(root, file)));
  for (const path of filesIn(join(root, 'lessons'))) {
    if (!/\.mdx?$/i.test(path)) write(path, readFileSync(join(root, 'lessons', path)));
  }
  for (const path of stale) rmSync(join(target, path));
}

export function writeCourseData(scratch: string, course: BuiltCourse): void {
  writeIfChanged(join(scratch, 'course.json'), JSON.stringify(course));
}
