/** The simple editor for a file that is not plain JavaScript. */
import 'prism-code-editor/languages/html';
import 'prism-code-editor/languages/jsx';
import 'prism-code-editor/prism/languages/markup';
import 'prism-code-editor/prism/languages/tsx';
import './simple.css';

export { createEditor } from '../simple.ts';
