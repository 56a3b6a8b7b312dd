import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { environmentBeside } from '../../course/exercise/beside.ts';
import { isFolder, listFilesDeep } from '../../course/folder.ts';
import { ENV_FLAGS } from '../../grader/protocol.ts';
import type { TestReport } from '../../grader/types.ts';
import type { RunnerPool } from '../../runner/pool.ts';
import { EXIT, UsageError, type ExitCode } from '../errors.ts';
import { printReport, printTotals } from '../print-report.ts';
import { readSourceFiles, withSlashes } from '../source-files.ts';
import { inert, paint, print, printJson } from '../terminal.ts';

const TEST_FILE = /\.(test|spec)\.(m?[jt]s|[jt]sx)$/;

export async function test(
  paths: string[],
  { json, isolate }: { json?: boolean; isolate?: boolean },
  pool: RunnerPool,
): Promise<ExitCode> {
  const results: { file: string; report: TestReport }[] = [];
  await pool.each([...new Set(paths.flatMap(testFilesAt))], async (file, index) => {
    const { entry, files, packages } = await readSourceFiles(file, withImportMeta);
    const request = { files, packages, testFiles: [entry], isolate, ...environmentBeside(file) };
    const report = await pool.use((runner) => runner.test(request));
    results[index] = { file, report: { ...report, tests: report.tests.map((each) => ({ ...each, file })) } };
  });

  const tests = results.flatMap(({ report }) => report.tests);
  const errors = results.flatMap(({ file, report }) => (report.error ? [{ file, ...report.error }] : []));
  const status = (['error', 'fail'] as const).find((worst) =>
    results.some(({ report }) => report.status === worst),
  );
  if (json) {
    printJson({ status: status ?? 'pass', tests, error: errors[0], errors });
  } else {
    for (const { file, report } of results) {
      if (report.tests.length === 0) print(paint('bold', inert(file)));
      printReport(report);
    }
    printTotals(tests, errors.length);
  }
  return status ? EXIT.failed : EXIT.ok;
}

const META_ENV = `new Proxy(globalThis.process.env, { get: (env, key) => ${JSON.stringify(ENV_FLAGS)}.includes(key) ? Boolean(env[key]) : env[key] })`;

/** Vitest fills in `import.meta`. This goes on the first line, so that no line number changes. */
function withImportMeta(source: string, path: string): string {
  if (!source.includes('import.meta')) return source;
  const place = JSON.stringify({ url: pathToFileURL(path), filename: path, dirname: dirname(path) });
  return `Object.assign(import.meta, ${place}, { env: ${META_ENV} }); ${source.replace(/^#!/, '//')}`;
}

function testFilesAt(path: string): string[] {
  if (!isFolder(path)) return [path];
  const files = listFilesDeep(path).filter((file) => TEST_FILE.test(file));
  if (files.length > 0) return files.map((file) => withSlashes(join(path, file)));
  throw new UsageError(`There are no test files in "${path}". Name them as cart.test.js or cart.spec.js.`);
}
