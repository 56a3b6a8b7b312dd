/** Completion, hover, signature help and Format for Monaco. A separate download, which shares Monaco's code. */
import type * as monaco from 'monaco-editor/editor';
// This puts all of the editor in the shared script, and keeps Monaco's styles in the same order in both bundles.
import '../monaco.ts';
import type { LanguageTools, Workspace } from '../types.ts';
import { LanguageClient } from './client.ts';
import { startLateFeatures } from './late-features.ts';
import type { Project } from './protocol.ts';
import { registerProviders, spanRange, type OpenFile } from './providers.ts';
import './widgets.css';

const files = new WeakMap<monaco.editor.ITextModel, OpenFile>();
registerProviders(files);
let sharedClient: LanguageClient | undefined;

export function attachLanguage(
  editor: monaco.editor.ICodeEditor,
  workspace: Workspace,
  workerUrl: string,
): LanguageTools {
  const model = editor.getModel();
  // The learner chose the other editor while this was loading.
  if (!model) return { format: async () => {} };
  const client = (sharedClient ??= new LanguageClient(workerUrl));

  async function project(): Promise<Project> {
    const { file, kind } = workspace;
    const source = editor.getValue();
    const [{ others, plan }, globals] = await Promise.all([workspace.surroundings(), workspace.globals()]);
    const files = { ...others, [file]: source };
    return { file, files, globals, declarations: plan?.declarations, writesTests: kind === 'test' };
  }

  const ask: OpenFile['ask'] = async (name, ...args) => {
    try {
      return await client.ask(await project(), name, ...args);
    } catch (error) {
      console.warn(`The editor goes on without an answer to "${name}".`, error);
      return undefined;
    }
  };

  files.set(model, { workspace, ask });
  startLateFeatures(editor);
  void ask('warmUp');

  // Widgets are fixed to the window, so that no block clips them, and would stay behind as the page scrolls.
  const follow = (): void => void (editor.hasTextFocus() && editor.render(true));
  addEventListener('scroll', follow, { passive: true });
  editor.onDidDispose(() => removeEventListener('scroll', follow));

  return {
    async format() {
      const version = model.getVersionId();
      const changes = await client.ask(await project(), 'format');
      if (model.isDisposed() || model.getVersionId() !== version) return;
      editor.pushUndoStop();
      editor.executeEdits(
        'format',
        changes.map(({ span, newText }) => ({ range: spanRange(model, span), text: newText })),
      );
      editor.pushUndoStop();
    },
  };
}
