/** A stack in a page shows the program's own frames. React's would fill all ten lines of it. */
import type { CallSite } from '../../guest/errors/frames.ts';
import { kernel } from '../../guest/extension.ts';

const isInPackage = (callSite: CallSite | undefined): boolean =>
  callSite?.getFileName()?.startsWith('node_modules/') ?? false;

/** React finds the positions of components by making errors, and looking in their stacks for frames of its own. */
const isReactsProbe = (callSites: CallSite[], message?: string): boolean =>
  message === 'react-stack-top-frame' ||
  callSites.some((each) => each.getFunctionName() === 'DetermineComponentFrameRoot');

kernel.platform.frameFilter.shown = ({ callSites, message }) =>
  isReactsProbe(callSites, message)
    ? callSites
    : callSites.filter((each, index) => !isInPackage(each.isNative() ? callSites[index + 1] : each));
