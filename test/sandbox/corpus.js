// The programs that must behave in the sandbox as they do in Chromium. Many are wrong on purpose, so they are text.
import { readdirSync, readFileSync } from 'node:fs';

/** `=== name` starts a program, and `--- file.js` a module that it imports. */
export function programsIn(text) {
  return text
    .split(/^=== /m)
    .slice(1)
    .map((section) => {
      const [main, ...modules] = section.split(/^--- /m).map((part) => /^(.*)\n([^]*)$/.exec(part).slice(1));
      return { name: main[0], files: Object.fromEntries([['main.js', main[1]], ...modules]) };
    });
}

/** In a `.lines.txt` file each line is a program, which follows the first line's declarations. `⏎` is a line break. */
function linesIn(text) {
  const [declarations, ...lines] = text.split('\n').filter(Boolean);
  return lines.map((line) => ({
    name: line,
    files: { 'main.js': `${declarations}\n${line.replaceAll('⏎', '\n')}` },
  }));
}

/** Each is a request for `runner.run`, with a `topic` and a `name`. */
export const readCorpus = (folder) =>
  readdirSync(folder).flatMap((file) => {
    const text = readFileSync(new URL(file, folder), 'utf8');
    const programs = file.endsWith('.lines.txt') ? linesIn(text) : programsIn(text);
    return programs.map((program) => ({ ...program, topic: file.split('.')[0], entry: 'main.js' }));
  });

export const corpus = readCorpus(new URL('corpus/', import.meta.url));
