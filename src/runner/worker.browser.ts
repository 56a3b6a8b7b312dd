import { warmUpByGrading } from '../grader/host/warm-up.ts';
import { SandboxUnavailableError } from '../sandbox/errors.ts';
import { jobs } from './jobs.ts';
import { languageLoaders } from './load-languages.ts';
import type { JobContext, JobMessage, WorkerUrls } from './protocol.ts';
import { serveJobs } from './serve-jobs.ts';

const unavailable = (url: string, reason: string, cause?: unknown): SandboxUnavailableError =>
  new SandboxUnavailableError(`The JavaScript engine could not be loaded from ${url}: ${reason}.`, { cause });

async function download(url: string): Promise<ArrayBuffer> {
  let response: Response;
  let bytes: ArrayBuffer;
  try {
    response = await fetch(url);
    bytes = await response.arrayBuffer();
  } catch (cause) {
    throw unavailable(url, 'the connection failed', cause);
  }
  if (!response.ok) throw unavailable(url, `the server answered ${response.status}`);
  return bytes;
}

/** Compiles from bytes, since not every static host gives wasm the type that streaming needs. */
async function loadWasm(url: string): Promise<WebAssembly.Module> {
  const bytes = await download(url);
  try {
    return await WebAssembly.compile(bytes);
  } catch (cause) {
    const reason = 'the server sent something that is not WebAssembly, or this browser does not allow it';
    throw unavailable(url, reason, cause);
  }
}

async function importFrom(url: string): Promise<unknown> {
  try {
    return await import(url);
  } catch (cause) {
    throw unavailable(url, 'the connection failed', cause);
  }
}

/** A page warms up while the learner types, so it has time for more than a command has. */
const warmUp = (_: undefined, { sandbox }: JobContext): Promise<void> => sandbox().then(warmUpByGrading);

const urls = JSON.parse(self.name) as WorkerUrls;
const handle = serveJobs(
  { ...jobs, warmUp },
  async () => ({
    wasm: await loadWasm(urls.wasm),
    ...languageLoaders((bundle) => importFrom(urls[bundle])),
    loadRuntime: async (runtime) => new TextDecoder().decode(await download(urls[runtime])),
  }),
  (message) => self.postMessage(message),
);
self.onmessage = (event: MessageEvent<JobMessage>) => void handle(event.data);
