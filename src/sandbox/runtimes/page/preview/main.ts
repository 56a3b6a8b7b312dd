/** Keeps a page running in real time, for a preview. Nothing here watches the page until one starts. */
import { kernel } from '../../../guest/extension.ts';
import type { NetworkFault, PreviewStep } from '../../../preview-types.ts';
import { queueBrowserTask } from '../events/fire.ts';
import { setOnline } from '../window/lifecycle.ts';
import { replay } from './input.ts';
import { network, watchNetwork } from './network.ts';
import { takePatch, watchChanges } from './patch.ts';
import { watchSize } from './size.ts';

/** Timers that are later than this do not catch up, as in a browser's background tab. */
const CATCH_UP_MS = 100;

/** Tasks that are due by this time may run. */
let horizon = 0;
let waitingInputs = 0;

const hasDueTask = (): boolean => (kernel.nextTaskDue() ?? Infinity) <= Math.max(horizon, kernel.now());

function setFaults(faults: NetworkFault[]): void {
  network.faults = faults;
  setOnline(!faults.includes('offline'));
}

function queueInput(work: () => void): void {
  waitingInputs++;
  queueBrowserTask(() => {
    waitingInputs--;
    kernel.callHost('renewAllowance');
    work();
  });
}

kernel.expose({
  startPreview(faults: NetworkFault[]): void {
    kernel.hooks.hasEndlessTimers = true;
    setFaults(faults);
    watchChanges();
    watchSize();
    watchNetwork();
  },

  stepPreview({ time, inputs, faults }: PreviewStep): void {
    const hasNewFaults = faults.join() !== network.faults.join();
    // The clock waits for unfinished work, so only a page that makes work without delay can stay busy.
    if (!hasDueTask()) {
      horizon = time;
      kernel.advanceClock(inputs.length > 0 || hasNewFaults ? time : time - CATCH_UP_MS);
    }
    if (hasNewFaults) queueInput(() => setFaults(faults));
    for (const input of inputs) queueInput(() => replay(input));
  },

  previewWork: () => (waitingInputs > 0 ? 'input' : hasDueTask() ? 'task' : 'none'),

  takePreviewUpdate: () => ({
    patch: takePatch(),
    requests: network.log.splice(0),
    nextDue: kernel.nextTaskDue(),
  }),
});
