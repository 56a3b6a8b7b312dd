import { typescript as ts } from 'monaco-editor/languages/features/typescript/lib/typescriptServices';
import type { LanguageService, SymbolDisplayPart, TextChange, TextSpan, UserPreferences } from 'typescript';
import { hasTypes } from '../../../sandbox/languages/file-names.ts';

export interface Completion {
  name: string;
  /** TypeScript's word for it, such as `method`. */
  kind: string;
  sortText: string;
  /** What it replaces, if that is not the word at the caret. */
  span?: TextSpan;
  /** If that is not its name. */
  insertText?: string;
}

export interface Description {
  code: string;
  /** Markdown. */
  documentation: string;
}

export interface Signatures {
  signatures: { label: string; documentation: string; parameters: { label: string }[] }[];
  activeSignature: number;
  activeParameter: number;
}

/** What the worker can be asked about one file. */
export interface Answers {
  /** Reads the libraries, which takes a moment, ahead of the first real question. */
  warmUp(): void;
  completions(offset: number): Completion[];
  details(offset: number, name: string): Description | undefined;
  hover(offset: number): (Description & { span: TextSpan }) | undefined;
  signatures(offset: number): Signatures | undefined;
  format(): TextChange[];
}

/** TypeScript offers these in JavaScript too. */
const NOT_JAVASCRIPT = /^(as|asserts|satisfies|package|implements|interface|enum)$/;

const FORMAT = {
  ...ts.getDefaultFormatCodeSettings('\n'),
  indentSize: 2,
  tabSize: 2,
  insertSpaceAfterFunctionKeywordForAnonymousFunctions: true,
};

/** With types, a member of a value that may be null is offered as `?.name`. */
const preferencesFor = (path: string): UserPreferences => ({
  includeCompletionsWithInsertText: hasTypes(path),
});

const text = (parts: SymbolDisplayPart[] | undefined): string => ts.displayPartsToString(parts);

export const answersAbout = (service: LanguageService, path: string): Answers => ({
  warmUp() {
    service.getProgram()?.getTypeChecker();
  },

  completions(offset) {
    const found = service.getCompletionsAtPosition(path, offset, preferencesFor(path));
    return (found?.entries ?? [])
      .filter(({ kind, name }) => {
        // A `warning` is any word of the file: a fair guess at a member of an untyped value, but not at a variable.
        if (kind === 'warning') return found?.isMemberCompletion || !found?.isGlobalCompletion;
        return !(!hasTypes(path) && kind === 'keyword' && NOT_JAVASCRIPT.test(name));
      })
      .map(({ name, kind, sortText, replacementSpan: span, insertText }) => ({
        name,
        kind,
        sortText,
        span,
        insertText,
      }));
  },

  details(offset, name) {
    const found = service.getCompletionEntryDetails(
      path,
      offset,
      name,
      undefined,
      undefined,
      preferencesFor(path),
      undefined,
    );
    return found && { code: text(found.displayParts), documentation: text(found.documentation) };
  },

  hover(offset) {
    const found = service.getQuickInfoAtPosition(path, offset);
    const code = text(found?.displayParts);
    // A bare `any` says only that TypeScript does not know.
    if (!found || code === '' || code === 'any') return undefined;
    return { code, documentation: text(found.documentation), span: found.textSpan };
  },

  signatures(offset) {
    const found = service.getSignatureHelpItems(path, offset, undefined);
    if (!found) return undefined;
    const signatures = found.items.map((item) => {
      const parameters = item.parameters.map(({ displayParts }) => ({ label: text(displayParts) }));
      const list = parameters.map(({ label }) => label).join(text(item.separatorDisplayParts));
      const label = text(item.prefixDisplayParts) + list + text(item.suffixDisplayParts);
      return { label, parameters, documentation: text(item.documentation) };
    });
    return { signatures, activeSignature: found.selectedItemIndex, activeParameter: found.argumentIndex };
  },

  format() {
    return service.getFormattingEditsForDocument(path, FORMAT);
  },
});
