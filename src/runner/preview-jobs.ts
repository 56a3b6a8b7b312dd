/** The jobs behind a live preview. Its page stays in the worker from one to the next. */
import { SandboxInternalError } from '../sandbox/errors.ts';
import { LivePage } from '../sandbox/host/live-page.ts';
import {
  hasEnded,
  type PagePatch,
  type PreviewRequest,
  type PreviewStep,
  type PreviewUpdate,
} from '../sandbox/preview-types.ts';
import type { JobContext } from './protocol.ts';

/** How much virtual time a page gets before its picture is taken. */
const SETTLE_MS = 5000;
const PICTURED_ENTRIES = 100;

let page: LivePage | undefined;

export async function startPreview(request: PreviewRequest, { sandbox }: JobContext): Promise<PreviewUpdate> {
  const box = await sandbox();
  return box.withFittingStack(async () => {
    page = new LivePage(await box.open({ ...request, runtime: 'page' }));
    return page.start(request);
  });
}

export function stepPreview(step: PreviewStep): PreviewUpdate {
  if (!page) throw new SandboxInternalError('A preview was given a step before it was started.');
  return page.step(step);
}

function joinPatches(earlier?: PagePatch, later?: PagePatch): PagePatch | undefined {
  if (!earlier || !later) return earlier ?? later;
  const removed = new Set(later.removed);
  const latest = <T extends { id: number }>(states: T[]): T[] =>
    [...new Map(states.map((state) => [state.id, state])).values()].filter(({ id }) => !removed.has(id));
  return {
    nodes: latest([...earlier.nodes, ...later.nodes]),
    controls: latest([...earlier.controls, ...later.controls]),
    removed: [],
    selections: [],
    hasMovedFocus: false,
  };
}

export async function picturePage(request: PreviewRequest, context: JobContext): Promise<PreviewUpdate> {
  let picture = await startPreview(request, context);
  while (!hasEnded(picture) && picture.nextDue !== undefined && picture.nextDue <= SETTLE_MS) {
    const update = stepPreview({ time: picture.nextDue, inputs: [], faults: [] });
    picture = {
      status: update.status === 'ok' ? picture.status : update.status,
      console: [...picture.console, ...update.console].slice(-PICTURED_ENTRIES),
      requests: [...picture.requests, ...update.requests].slice(-PICTURED_ENTRIES),
      patch: joinPatches(picture.patch, update.patch),
      nextDue: update.nextDue,
    };
  }
  return picture;
}
