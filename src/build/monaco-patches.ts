import { readFile } from 'node:fs/promises';
import type { Plugin } from 'esbuild';
import { SiteError } from './errors.ts';

const EDITOR_BOX = /(editorBox|_viewDomNodeRect) = getDomNodePagePosition\((.*)\);/g;

export const monacoPatches: Plugin = {
  name: 'monaco-patches',
  setup(bundler) {
    // Monaco's API always brings its diff editors, which no page makes.
    bundler.onLoad({ filter: /monaco-editor.*[\\/](diff|multiDiff)EditorWidget\.js$/ }, () => ({
      contents: 'export class DiffEditorWidget {} export class MultiDiffEditorWidget {}',
    }));

    // These take a place in the page for a place in the window, so on a scrolled page they misplace their widgets.
    bundler.onLoad(
      { filter: /monaco-editor.*[\\/](suggestWidget|resizableContentWidget|overlayWidgets)\.js$/ },
      async ({ path }) => {
        const source = await readFile(path, 'utf8');
        const contents = source.replace(EDITOR_BOX, '$1 = $2.getBoundingClientRect();');
        if (contents === source)
          throw new SiteError(
            `${path} no longer has the line that is patched. Update monaco-patches.ts for this Monaco.`,
          );
        return { contents };
      },
    );
  },
};
