/** The lines on which a run threw and caught, for an editor to mark. */
import type { ErrorLine } from '../../types.ts';
import { expose } from '../bridge.ts';
import { brief } from './describe.ts';
import { errorPlaces } from './file-runtime.ts';
import { frameAt } from './frames.ts';
import { framesOf, isEngineError, positionIn } from './stack.ts';

const MAX_TEXT = 200;

expose({
  errorLines: (): ErrorLine[] =>
    [...errorPlaces.values()].flatMap(({ file, offset, kind, value }) => {
      const text = value === undefined ? '' : brief(value).slice(0, MAX_TEXT);
      const own: ErrorLine = { file, line: frameAt(file, offset).line, kind, text };
      // The engine's errors pass through no `throw`.
      const origin = isEngineError(value) ? positionIn(framesOf(value)) : undefined;
      return origin ? [{ file: origin.file, line: origin.line, kind: 'threw', text }, own] : [own];
    }),
});
