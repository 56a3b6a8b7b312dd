/**
 * Monaco expects all of its features to be loaded before the first editor is made. Making the editor again would break
 * into typing, so the late ones are added through its internals. The browser tests fail if an upgrade moves those.
 */
import * as monaco from 'monaco-editor/editor';
import { EditorExtensionsRegistry } from 'monaco-editor/editor/browser/editorExtensions';
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
import { StandaloneServices } from 'monaco-editor/editor/standalone/browser/standaloneServices';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/parameterHints/register';
import { getSingletonServiceDescriptors } from 'monaco-editor/platform/instantiation/common/extensions';
import { applyTheme } from '../monaco-theme.ts';

interface EditorInternals {
  _contributions: { _pending: Map<string, unknown> };
}

const FEATURES = [
  'snippetController2',
  'editor.contrib.suggestController',
  'editor.contrib.contentHover',
  'editor.controller.parameterHints',
];

const services = StandaloneServices.initialize({})._services;
for (const [id, descriptor] of getSingletonServiceDescriptors())
  if (!services.get(id)) services.set(id, descriptor);
// These two make Monaco read its lists of keys and colours again.
monaco.editor.addKeybindingRules([]);
applyTheme();

export function startLateFeatures(editor: monaco.editor.ICodeEditor): void {
  const { _pending: pending } = (editor as unknown as EditorInternals)._contributions;
  for (const feature of EditorExtensionsRegistry.getEditorContributions())
    if (FEATURES.includes(feature.id) && !editor.getContribution(feature.id))
      pending.set(feature.id, feature);
  for (const id of FEATURES) editor.getContribution(id);
}
