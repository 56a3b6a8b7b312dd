import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { deserialize, serialize } from 'node:v8';
import { parentPort, workerData } from 'node:worker_threads';
import { diskCache } from '../disk-cache.ts';
import { warmUpGrader } from '../grader/host/grade.ts';
import { WASM_FILE } from '../sandbox/engine/wasm-file.ts';
import {
  Sandbox,
  type EngineFiles,
  type SavedHeaps,
  type Template,
  type TemplateStore,
} from '../sandbox/host/sandbox.ts';
import { COMPILER_FILE, TYPESCRIPT_FILE } from '../sandbox/languages/file-names.ts';
import { runtimeFile } from '../sandbox/runtimes/choose.ts';
import { jobs } from './jobs.ts';
import { languageLoaders } from './load-languages.ts';
import { serveJobs } from './serve-jobs.ts';

const heapsFile = fileURLToPath(new URL('heaps.bin', import.meta.url));
const loadWasm = (): WebAssembly.Module =>
  new WebAssembly.Module(readFileSync(new URL(WASM_FILE, import.meta.url)));
const loadRuntime: EngineFiles['loadRuntime'] = async (runtime) =>
  readFileSync(new URL(runtimeFile(runtime), import.meta.url), 'utf8');
const LANGUAGE_FILES = { compiler: COMPILER_FILE, typescript: TYPESCRIPT_FILE };
const languages = languageLoaders((bundle) => import(new URL(LANGUAGE_FILES[bundle], import.meta.url).href));
const templateStore: TemplateStore = {
  get(key) {
    const bytes = diskCache.get(key);
    return bytes && (deserialize(bytes) as Template);
  },
  set: (key, template) => diskCache.set(key, serialize(template)),
};
const loadEngine = async (): Promise<EngineFiles> => ({
  wasm: loadWasm(),
  loadRuntime,
  ...languages,
  bytecodeStore: diskCache,
  templateStore,
  heaps: deserialize(readFileSync(heapsFile)) as SavedHeaps,
});

/** Done once, when bundling: reading the heaps is much quicker than building them, though too large for a page to fetch. */
async function saveHeaps(): Promise<void> {
  const sandbox = await Sandbox.create({ wasm: loadWasm(), loadRuntime, ...languages }, () => undefined);
  await warmUpGrader(sandbox);
  const temporary = `${heapsFile}.${process.pid}`;
  writeFileSync(temporary, serialize(sandbox.heaps));
  renameSync(temporary, heapsFile);
}

if (workerData === 'save-heaps') await saveHeaps();
else
  parentPort?.on(
    'message',
    serveJobs(jobs, loadEngine, (message) => parentPort?.postMessage(message)),
  );
