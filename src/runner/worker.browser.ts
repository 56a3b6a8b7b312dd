import { warmUpByGrading } from '../grader/host/warm-up.ts';
import { SandboxUnavailableError } from '../sandbox/errors.ts';
import { jobs } from './jobs.ts';
import type { JobContext, JobMessage } from './protocol.ts';
import { serveJobs } from './serve-jobs.ts';

/** Compiles from bytes, since not every static host gives wasm the type that streaming needs. */
async function loadWasm(url: string): Promise<WebAssembly.Module> {
  const unavailable = (reason: string, cause?: unknown): SandboxUnavailableError =>
    new SandboxUnavailableError(`The JavaScript engine could not be loaded from ${url}: ${reason}.`, {
      cause,
    });
  let response: Response;
  let bytes: ArrayBuffer;
  try {
    response = await fetch(url);
    bytes = await response.arrayBuffer();
  } catch (cause) {
    throw unavailable('the connection failed', cause);
  }
  if (!response.ok) throw unavailable(`the server answered ${response.status}`);
  try {
    return await WebAssembly.compile(bytes);
  } catch (cause) {
    throw unavailable(
      'the server sent something that is not WebAssembly, or this browser does not allow it',
      cause,
    );
  }
}

/** A page warms up while the learner types, so it has time for more than a command has. */
const warmUp = (_: undefined, { sandbox }: JobContext): Promise<void> => sandbox().then(warmUpByGrading);

// The page passes the engine's address as the worker's name.
const handle = serveJobs(
  { ...jobs, warmUp },
  async () => ({ wasm: await loadWasm(self.name) }),
  (message) => self.postMessage(message),
);
self.onmessage = (event: MessageEvent<JobMessage>) => void handle(event.data);
