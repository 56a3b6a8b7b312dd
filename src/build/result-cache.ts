import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../package-root.ts';
import { COMPILER_FILE, TYPESCRIPT_FILE } from '../sandbox/languages/file-names.ts';
import { runtimeFile, RUNTIMES } from '../sandbox/runtimes/choose.ts';
import { contentHash } from '../site/built-course/content-hash.ts';
import { cacheFolder } from './scratch.ts';

const ENGINE_FILES = ['worker.node.js', COMPILER_FILE, TYPESCRIPT_FILE, ...RUNTIMES.map(runtimeFile)];

/** Results of running lesson code, by what was run. They outlive a build, until the engine changes. */
export class ResultCache {
  readonly #folder: string | undefined;
  readonly #engine =
    ENGINE_FILES.map((name) => contentHash(readFileSync(join(packageRoot, 'dist', name)))).join() +
    process.version;
  readonly #known = new Map<string, unknown>();
  readonly #used = new Set<string>();

  constructor(root: string) {
    this.#folder = cacheFolder(root);
    const file = this.#folder && join(this.#folder, 'results.json');
    if (!file || !existsSync(file)) return;
    try {
      this.#known = new Map(Object.entries(JSON.parse(readFileSync(file, 'utf8')) ?? {}));
    } catch (error) {
      // A damaged cache costs only time: it is rebuilt.
      if (!(error instanceof SyntaxError)) throw error;
    }
  }

  async get<T>(
    input: unknown,
    compute: () => Promise<T>,
    isRepeatable: (result: T) => boolean = () => true,
  ): Promise<T> {
    const key = contentHash(this.#engine + JSON.stringify(input));
    this.#used.add(key);
    if (this.#known.has(key)) return this.#known.get(key) as T;
    const result = await compute();
    if (isRepeatable(result)) this.#known.set(key, result);
    return result;
  }

  /** Keeps what was asked for since the last save, and drops the rest. */
  save(): void {
    for (const key of this.#known.keys()) if (!this.#used.has(key)) this.#known.delete(key);
    this.#used.clear();
    if (!this.#folder) return;
    mkdirSync(this.#folder, { recursive: true });
    const partial = join(this.#folder, `results-${randomUUID()}.tmp`);
    writeFileSync(partial, JSON.stringify(Object.fromEntries(this.#known)));
    renameSync(partial, join(this.#folder, 'results.json'));
  }
}
