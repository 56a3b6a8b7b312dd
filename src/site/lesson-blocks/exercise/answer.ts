import type { Draft } from '../../../progress/draft.ts';
import { CodeField } from '../../editor/code-field.ts';
import { announce, onAction, part } from '../../page-services/dom.ts';
import { progress } from '../../page-services/progress.ts';
import { selectTab } from '../../shared-ui/tabs.ts';
import { t } from '../../strings/index.ts';
import { surroundingsOf } from './surroundings.ts';

/** The learner's code for one exercise: its editor, its saved draft, and the ways back to earlier code. */
export class Answer {
  readonly field: CodeField;
  /** Called whenever the code changes. */
  onChange: (() => void) | undefined;
  readonly #root: HTMLElement;
  readonly #slug: string;
  readonly #onCode: (code: string) => void;
  readonly #draft: Draft;

  constructor(root: HTMLElement, slug: string, onRun: () => void, onCode: (code: string) => void) {
    this.#onCode = onCode;
    this.#root = root;
    this.#slug = slug;
    this.#draft = progress.exerciseDraft(slug);
    this.field = new CodeField(part(root, '[data-field]'), {
      onRun,
      onEdit: (code) => this.#edited(code),
      surroundings: () => surroundingsOf(root),
    });
    this.#show(this.#draft.load());
    this.#draft.follow((code) => this.#show(code));
    progress.subscribe(({ kind = 'passes' }) => kind === 'passes' && this.#showWaysBack());
    onAction(root, {
      reset: () => this.#reset(),
      undo: () => this.#show(this.#draft.undoReset()),
      restore: () =>
        this.replace(progress.exercise(slug).pass?.code ?? this.field.value, t('exercise.restored')),
    });
  }

  /** Puts other code in the editor. What was there stays among the earlier drafts. */
  replace(code: string, announcement: string): void {
    this.#draft.replace(code);
    this.#show(code);
    selectTab(this.#root, this.field.file);
    announce(announcement);
  }

  #edited(code: string): void {
    this.#draft.save(code);
    this.#onCode(code);
    this.#showWaysBack();
    this.onChange?.();
  }

  #reset(): void {
    // Resetting the starter would replace the code that Undo is holding.
    if (this.field.value !== this.field.original) this.#draft.reset();
    this.#show(undefined);
    selectTab(this.#root, this.field.file);
    announce(t('editor.wasReset'));
  }

  #show(code: string | undefined): void {
    this.field.value = code ?? this.field.original;
    this.#onCode(this.field.value);
    this.#showWaysBack();
    this.onChange?.();
  }

  #showWaysBack(): void {
    const { pass } = progress.exercise(this.#slug);
    const offers = {
      undo: this.#draft.canUndoReset,
      restore: pass !== undefined && pass.code !== this.field.value,
    };
    for (const [action, isOffered] of Object.entries(offers)) {
      const button = part(this.#root, `[data-action="${action}"]`);
      if (!isOffered && button === document.activeElement) part(this.#root, '[data-action="reset"]').focus();
      button.hidden = !isOffered;
    }
  }
}
