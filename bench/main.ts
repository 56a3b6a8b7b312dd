/** Measures Faultline beside its peers. Progress goes to standard error, and a Markdown table to standard output. */
import { availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';
import { Bench } from './bench.ts';
import { BenchError } from './errors.ts';
import { duration, table, type Figure } from './figures.ts';
import { build } from './rows/build.ts';
import { grade, gradeReact, test } from './rows/commands.ts';
import { lessonLoad, reactDownload, verdictDownload } from './rows/downloads.ts';
import { editors } from './rows/editors.ts';
import { generatedCases } from './rows/generated.ts';
import { gradebook } from './rows/gradebook.ts';
import { firstSubmit, retries, warmSubmit } from './rows/submit.ts';

const ROWS: Record<string, (bench: Bench) => Promise<Figure[]>> = {
  'warm-submit': warmSubmit,
  'first-submit': firstSubmit,
  retries,
  generated: generatedCases,
  grade,
  'grade-react': gradeReact,
  test,
  gradebook,
  build,
  'lesson-load': lessonLoad,
  'first-verdict': verdictDownload,
  'react-verdict': reactDownload,
  editors,
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(ROWS, name));
if (unknown !== undefined) {
  console.error(`There is no row named "${unknown}". Name any of these, or none for all:`);
  console.error(`  npm run bench -- ${Object.keys(ROWS).join(' ')}`);
  process.exit(2);
}

const [load = 0] = loadavg();
if (load > 1) console.error(`The load average is ${load.toFixed(1)}. Times need an idle machine.`);

const bench = new Bench();
const figures: Figure[] = [];
// Leaving by `exit` closes Chromium and removes the scratch folder.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
try {
  for (const [name, row] of Object.entries(ROWS)) {
    if (asked.length > 0 && !asked.includes(name)) continue;
    const start = performance.now();
    try {
      figures.push(...(await row(bench)));
      console.error(`${name}: measured in ${duration(performance.now() - start)}`);
    } catch (error) {
      console.error(`${name}: not measured.`, error instanceof BenchError ? error.message : error);
      process.exitCode = 1;
    }
  }
  const { lessons, exercises } = await bench.course();
  const machine = `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GB`;
  const software = `${type()}, Node ${process.versions.node}, Chromium ${(await bench.browser()).version()}`;
  console.log(`\n${machine}; ${software}.`);
  console.log(`The course has ${lessons.length} pages and ${exercises.size} exercises.\n\n${table(figures)}`);
} finally {
  await bench.close();
}
