import * as monaco from 'monaco-editor/editor';
import type { TextSpan } from 'typescript';
import { SCRIPT_LANGUAGES } from '../language-of.ts';
import { rangeOf } from '../monaco-marks.ts';
import type { Workspace } from '../types.ts';
import type { Answers, Description } from './answers.ts';

type Model = monaco.editor.ITextModel;

export interface OpenFile {
  workspace: Workspace;
  /** Gives undefined when there is no answer to be had. */
  ask<Name extends keyof Answers>(
    name: Name,
    ...args: Parameters<Answers[Name]>
  ): Promise<ReturnType<Answers[Name]> | undefined>;
}

interface Suggestion extends monaco.languages.CompletionItem {
  describe(): Promise<ReturnType<Answers['details']>>;
}

const Kind = monaco.languages.CompletionItemKind;
const KINDS: Record<string, monaco.languages.CompletionItemKind> = {
  keyword: Kind.Keyword,
  function: Kind.Function,
  'local function': Kind.Function,
  method: Kind.Method,
  property: Kind.Field,
  getter: Kind.Field,
  class: Kind.Class,
  module: Kind.Module,
  string: Kind.Constant,
  warning: Kind.Text,
};

export const spanRange = (model: Model, { start, length }: TextSpan): monaco.Range =>
  rangeOf(model, start, start + length);

const asMarkdown = ({ code, documentation }: Description): monaco.IMarkdownString => ({
  value: `~~~javascript\n${code}\n~~~\n${documentation}`,
});

/** In a `fix` exercise a type can be the answer: `Promise<Response>` over a line that lacks its `await`. */
function couldShowBug({ kind, original }: Workspace, line: string): boolean {
  const bare = (text: string): string => text.replace(/\s/g, '');
  return kind === 'fix' && original.split('\n').some((given) => bare(given) === bare(line));
}

/** Answers Monaco's questions about the models in `files`. */
export function registerProviders(files: WeakMap<Model, OpenFile>): void {
  const languages = [...SCRIPT_LANGUAGES];

  monaco.languages.registerCompletionItemProvider(languages, {
    triggerCharacters: ['.'],
    async provideCompletionItems(model, position) {
      const file = files.get(model);
      const offset = model.getOffsetAt(position);
      const { word } = model.getWordUntilPosition(position);
      const wordRange = rangeOf(model, offset - word.length, offset);
      const found = (await file?.ask('completions', offset)) ?? [];
      const suggestions = found.map(({ name, kind, sortText, span, insertText = name }): Suggestion => ({
        label: name,
        insertText,
        // What it replaces can start at the dot, as for `?.name`.
        filterText: span && model.getValueInRange(spanRange(model, span)).startsWith('.') ? `.${name}` : name,
        kind: KINDS[kind] ?? Kind.Variable,
        sortText,
        range: span ? spanRange(model, span) : wordRange,
        describe: async () => file?.ask('details', offset, name),
      }));
      return { suggestions };
    },
    async resolveCompletionItem(item) {
      const found = await (item as Suggestion).describe();
      return found ? { ...item, documentation: asMarkdown(found) } : item;
    },
  });

  monaco.languages.registerHoverProvider(languages, {
    async provideHover(model, position) {
      const file = files.get(model);
      if (!file || couldShowBug(file.workspace, model.getLineContent(position.lineNumber))) return undefined;
      const found = await file.ask('hover', model.getOffsetAt(position));
      if (!found) return undefined;
      return { range: spanRange(model, found.span), contents: [asMarkdown(found)] };
    },
  });

  monaco.languages.registerSignatureHelpProvider(languages, {
    signatureHelpTriggerCharacters: ['(', ','],
    signatureHelpRetriggerCharacters: [')'],
    async provideSignatureHelp(model, position) {
      const found = await files.get(model)?.ask('signatures', model.getOffsetAt(position));
      if (!found) return undefined;
      const signatures = found.signatures.map((each) => ({
        ...each,
        documentation: { value: each.documentation },
      }));
      return { value: { ...found, signatures }, dispose() {} };
    },
  });
}
