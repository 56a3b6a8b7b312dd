/** Monaco for a file that is not plain JavaScript. */
// First, which keeps Monaco's styles in the same order in each bundle.
import { addGrammar } from '../monaco.ts';
import * as html from 'monaco-editor/languages/definitions/html/html';
import * as javascript from 'monaco-editor/languages/definitions/javascript/javascript';
import * as typescript from 'monaco-editor/languages/definitions/typescript/typescript';
import { withJsx } from './monarch-jsx.ts';

export { createEditor } from '../monaco.ts';

addGrammar('html', html);
addGrammar('typescript', typescript);
addGrammar('jsx', { conf: javascript.conf, language: withJsx(javascript.language) });
addGrammar('tsx', { conf: typescript.conf, language: withJsx(typescript.language) });
