import { strings } from '../strings/index.ts';
import { progressPageStrings } from '../strings/progress-pages.ts';
import { translator } from '../strings/translator.ts';

/** Apart from the rest, so that lessons do not download the text of the progress, record and review pages. */
export const t = translator({ ...strings, ...progressPageStrings });
