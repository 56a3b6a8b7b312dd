import type { RunnerPool } from '../runner/pool.ts';
import type { PreviewUpdate } from '../sandbox/preview-types.ts';
import type { RunRequest } from '../sandbox/types.ts';
import type { ResultCache } from './result-cache.ts';

/** What a preview shows before its first run. A limit may be the fault of a busy machine, so it is not kept. */
export function pictureOf(
  request: RunRequest,
  { pool, cache }: { pool: RunnerPool; cache: ResultCache },
): Promise<PreviewUpdate> {
  return cache.get(
    ['picture', request],
    () => pool.use((runner) => runner.picturePage(request)),
    ({ status }) => status !== 'limit',
  );
}
