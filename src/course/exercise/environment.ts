/** What an exercise needs beyond plain JavaScript: a page, another language, the types of its packages. */
import { isBuiltin } from 'node:module';
import { resolve } from 'node:path';
import { hasJsx, hasTypes, languageOf } from '../../sandbox/languages/file-names.ts';
import type { Declarations } from '../../sandbox/languages/types.ts';
import { PAGE_FILE } from '../../sandbox/runtimes/page-file.ts';
import type { Files, Runtime } from '../../sandbox/types.ts';
import { cached } from '../bundling/cached.ts';
import { NODE_TYPES, readDeclarations } from '../bundling/declarations.ts';
import { listFolder, readCourseFile } from '../folder.ts';
import { findImports, isPackage, jsxImports } from '../imports.ts';
import type { Exercise, Problem } from '../types.ts';
import { findRole, ROLES } from './file-names.ts';

const cachedDeclarations = cached('declarations', readDeclarations);

async function declarationsFor(sources: Files, root: string, runtime?: Runtime): Promise<Declarations> {
  const imported = Object.entries(sources)
    .flatMap(([file, source]) => [...findImports(source), ...jsxImports(file, source)])
    .map(({ specifier }) => specifier);
  // The sandbox provides Express, but not its types.
  const specifiers = imported.filter(
    (specifier) => (isPackage(specifier) && !isBuiltin(specifier)) || specifier === 'express',
  );
  if (runtime === 'node' || imported.some(isBuiltin)) specifiers.push(NODE_TYPES);
  if (specifiers.length === 0) return { files: {}, imports: {} };
  return (await cachedDeclarations(specifiers, resolve(root))).declarations;
}

/** Each of these runs under another file's name, and so in that file's language. */
function languageProblems(folder: string, names: string[]): Problem[] {
  return names.flatMap((name) => {
    const isStarter = name === findRole(names, 'starter');
    const isAnswer = isStarter || /^(mistakes|alternatives)\//.test(name);
    const runsAs = findRole(names, isAnswer ? 'solution' : 'subject');
    if (!runsAs || !(isAnswer || name.includes('/'))) return [];
    const needsMore = [hasTypes, hasJsx].some((has) => has(name) && !has(runsAs));
    if (isStarter ? languageOf(name) === languageOf(runsAs) : !needsMore) return [];
    const message = `This file runs in place of ${runsAs}, but is in another language.`;
    return { file: `${folder}/${name}`, message, fix: `Rename it to end in .${languageOf(runsAs)}.` };
  });
}

/** `sources` are by their paths from the course folder. A plain JavaScript exercise gets none of these fields. */
export async function readEnvironment(
  { root, folder, runtime }: { root: string; folder: string; runtime?: Runtime },
  sources: Files,
  problems: Problem[],
): Promise<Pick<Exercise, 'html' | 'language' | 'fileNames' | 'declarations'>> {
  const names = Object.keys(sources).map((path) => path.slice(folder.length + 1));
  problems.push(...languageProblems(folder, names));
  const answer = findRole(names, 'solution') ?? '';
  const fileNames = ROLES.flatMap((role) => findRole(names, role) ?? []);
  const hasPage = runtime === 'page' && listFolder(resolve(root, folder)).files.includes(PAGE_FILE);
  const forAnswers = Object.fromEntries(
    Object.entries(sources).filter(([path]) => !/\.test\.\w+$/.test(path)),
  );
  return {
    ...(hasPage && { html: readCourseFile(root, `${folder}/${PAGE_FILE}`, problems) }),
    ...(languageOf(answer) !== 'js' && { language: languageOf(answer) }),
    ...(fileNames.some((name) => languageOf(name) !== 'js') && { fileNames }),
    ...(hasTypes(answer) && { declarations: await declarationsFor(forAnswers, root, runtime) }),
  };
}
