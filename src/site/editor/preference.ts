import { progress } from '../page-services/progress.ts';

export function prefersSimpleEditor(): boolean {
  return progress.setting('editor') === 'simple';
}

export function setSimpleEditor(isSimple: boolean): void {
  progress.setSetting('editor', isSimple ? 'simple' : 'monaco');
}

/** Calls `listener` when the choice of editor changes, in this tab or another. */
export function onEditorPreference(listener: () => void): void {
  let wasSimple = prefersSimpleEditor();
  progress.subscribe(({ kind = 'settings' }) => {
    if (kind !== 'settings' || prefersSimpleEditor() === wasSimple) return;
    wasSimple = !wasSimple;
    listener();
  });
}
