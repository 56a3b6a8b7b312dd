import { previewStrings } from '../strings/preview.ts';
import { translator } from '../strings/translator.ts';

/** Apart from the rest, so that only pages with a preview download this text. */
export const t = translator(previewStrings);
