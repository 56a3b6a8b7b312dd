import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, relative } from 'node:path';
import type { TestReport } from '../../src/grader/types.ts';
import type { Runtime } from '../../src/sandbox/types.ts';
import type { Bench } from '../bench.ts';
import { BenchError } from '../errors.ts';
import { duration, race, requireSameVerdicts, rounded, type Figure, type Verdicts } from '../figures.ts';
import { checkout, faultline, vitest } from '../process.ts';
import { writeFiles } from '../work/files.ts';

interface VitestReport {
  testResults: {
    name: string;
    assertionResults: { ancestorTitles: string[]; title: string; status: string }[];
  }[];
}

type Turn = Promise<{ ms: number; verdicts: Verdicts }>;

const STATUSES: Record<string, string> = { passed: 'pass', failed: 'fail', skipped: 'skip' };

/** Without a configuration of its own, Vitest would find the checkout's. */
const vitestConfig = (runtime?: Runtime): Record<string, string> => ({
  'vitest.config.mjs': `import { exercises } from 'faultline/vitest';
export default { plugins: [exercises(${JSON.stringify({ runtime })})] };
`,
});

/** One run of Vitest holds exercises of every runtime, so each test file of a page asks for jsdom itself. */
function askForJsdom(folder: string): void {
  for (const name of readdirSync(folder).filter((each) => /\.test\.[jt]sx?$/.test(each)))
    writeFiles(folder, {
      [name]: `// @vitest-environment jsdom\n${readFileSync(join(folder, name), 'utf8')}`,
    });
}

async function underFaultline(cwd: string, args: string[]): Turn {
  const { ms, stdout } = await faultline([...args, '--json'], { cwd, mayFail: true });
  const { tests } = JSON.parse(stdout) as TestReport;
  return {
    ms,
    verdicts: Object.fromEntries(tests.map(({ file, name, status }) => [`${file}: ${name}`, status])),
  };
}

async function underVitest(cwd: string): Turn {
  // By default Vitest leaves a core unused.
  const args = [
    'run',
    '--reporter=json',
    '--outputFile=report.json',
    `--maxWorkers=${availableParallelism()}`,
  ];
  const { ms } = await vitest(args, { cwd, mayFail: true });
  const { testResults } = JSON.parse(readFileSync(join(cwd, 'report.json'), 'utf8')) as VitestReport;
  const entries = testResults.flatMap(({ name, assertionResults }) =>
    assertionResults.map(({ ancestorTitles, title, status }) => [
      `${relative(cwd, name)}: ${[...ancestorTitles, title].join(' > ')}`,
      STATUSES[status] ?? status,
    ]),
  );
  return { ms, verdicts: Object.fromEntries(entries) as Verdicts };
}

/** Faultline does not run the generated cases of an answer that fails another test. */
const byHand = ({ verdicts }: Awaited<Turn>): Verdicts =>
  Object.fromEntries(Object.entries(verdicts).filter(([name]) => !name.startsWith('generated.')));

export async function grade(bench: Bench): Promise<Figure[]> {
  const bySize = [...(await bench.course()).exercises.values()]
    .filter(
      ({ kind, mistakes, language = 'js' }) => kind !== 'test' && language === 'js' && mistakes.length > 0,
    )
    .sort((a, b) => JSON.stringify(a.tests).length - JSON.stringify(b.tests).length);
  const exercise = bySize[bySize.length >> 1];
  if (!exercise) throw new BenchError('The course has no exercise with a known mistake.');
  const folder = writeFiles(bench.folder(), vitestConfig(exercise.runtime));
  cpSync(join(checkout, 'exercises', exercise.slug), folder, { recursive: true });
  if (exercise.tests.generated) {
    const { stdout } = await faultline(['cases', exercise.slug, '--json'], { cwd: checkout });
    writeFiles(folder, { 'generated.cases.json': stdout });
  }
  const ours = (): Turn => underFaultline(checkout, ['grade', exercise.slug, join(folder, 'solution.js')]);
  const theirs = (): Turn => underVitest(folder);

  writeFiles(folder, { 'solution.js': exercise.starter });
  requireSameVerdicts(`The starter of ${exercise.slug}`, byHand(await ours()), byHand(await theirs()));
  writeFiles(folder, { 'solution.js': exercise.solution });
  const [time, peerTime] = await race(exercise.slug, { rounds: 9, discard: 1 }, ours, theirs);
  return [
    {
      work: `\`faultline grade ${exercise.slug}\`, whole process`,
      measured: duration(time),
      against: `Vitest ${duration(peerTime)}`,
      ratio: rounded(time / peerTime),
      target: 'at most 0.5',
      isMet: time <= peerTime / 2,
    },
  ];
}

export async function gradeReact(bench: Bench): Promise<Figure[]> {
  const course = bench.folder();
  await faultline(['init', '.', '--blank'], { cwd: course });
  await faultline(['new', 'exercise', 'boundary', '--language', 'jsx'], { cwd: course });
  const folder = writeFiles(join(course, 'exercises/boundary'), vitestConfig('page'));
  const [time, peerTime] = await race(
    'A React exercise',
    { rounds: 9, discard: 1 },
    () => underFaultline(course, ['grade', 'boundary', join(folder, 'solution.jsx')]),
    () => underVitest(folder),
  );
  return [
    {
      work: '`faultline grade`, a React exercise, whole process',
      measured: duration(time),
      against: `Vitest with jsdom ${duration(peerTime)}`,
      ratio: rounded(time / peerTime),
      target: 'at most 0.5',
      isMet: time <= peerTime / 2,
    },
  ];
}

export async function test(bench: Bench): Promise<Figure[]> {
  const folder = writeFiles(bench.folder(), vitestConfig());
  cpSync(join(checkout, 'exercises'), join(folder, 'exercises'), { recursive: true });
  for (const { kind, slug, solution, runtime, language = 'js' } of (
    await bench.course()
  ).exercises.values()) {
    const own = join(folder, 'exercises', slug);
    if (kind === 'test') writeFiles(own, { [`solution.test.${language}`]: solution });
    if (runtime === 'page') askForJsdom(own);
  }

  const theirs = await underVitest(folder);
  const [time] = await race(
    'The solutions',
    { rounds: 3 },
    () => underFaultline(folder, ['test', 'exercises']),
    // Vitest takes too long to repeat.
    async () => theirs,
  );
  return [
    {
      work: `\`faultline test\`, the ${rounded(Object.keys(theirs.verdicts).length)} tests of all solutions`,
      measured: duration(time),
      against: `Vitest ${duration(theirs.ms)}`,
      ratio: `${rounded(theirs.ms / time)} times faster`,
      target: 'at least 5',
      isMet: theirs.ms >= 5 * time,
    },
  ];
}
