import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { errorCode } from '../course/errors.ts';
import type { RecordingResult } from '../grader/types.ts';
import { packageRoot } from '../package-root.ts';
import type { Runner } from '../runner/runner.ts';
import { userCache } from './user-cache.ts';

/** A cache that is missing, damaged or read-only costs only time. */
function unlessUnusable<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof SyntaxError || errorCode(error)) return undefined;
    throw error;
  }
}

/** Recording an exercise's cases takes several times as long as grading by them, so the last recording is kept. */
export const cachedRecorder = (runner: Runner, slug: string): Pick<Runner, 'recordCases'> => ({
  async recordCases(plan) {
    const { size, mtimeMs } = statSync(join(packageRoot, 'dist/worker.node.js'));
    const key = createHash('sha256')
      .update(JSON.stringify([size, mtimeMs, plan]))
      .digest('hex');
    const file = userCache(`cases/${slug}.json`);
    const kept = unlessUnusable(
      () => JSON.parse(readFileSync(file, 'utf8')) as { key: string; result: RecordingResult } | null,
    );
    if (kept?.key === key) return kept.result;
    const result = await runner.recordCases(plan);
    unlessUnusable(() => {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(`${file}.${process.pid}`, JSON.stringify({ key, result }));
      renameSync(`${file}.${process.pid}`, file);
    });
    return result;
  },
});
