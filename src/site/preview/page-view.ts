import type { ControlState, PageInput, PagePatch } from '../../sandbox/preview-types.ts';
import { setControl, setSelection } from './controls.ts';
import type { FrameWindow } from './frame.ts';
import { Mirror } from './mirror.ts';
import { forwardInput } from './user-input.ts';

type Requests = Pick<PagePatch, 'selections' | 'focused' | 'hasMovedFocus' | 'reported'>;

const noRequests = (): Requests => ({ selections: [], hasMovedFocus: false });

function focusedIn({ activeElement }: DocumentOrShadowRoot): HTMLElement | null {
  return (activeElement?.shadowRoot && focusedIn(activeElement.shadowRoot)) ?? (activeElement as HTMLElement);
}

/** The page that the learner sees and uses. */
export class PageView {
  readonly #window: FrameWindow;
  readonly #mirror: Mirror;
  readonly #controls = new Map<number, ControlState>();
  /** What the program has asked for, and the view has not yet done. */
  #requests = noRequests();
  #isPatching = false;
  #isComposing = false;

  constructor(view: FrameWindow, onInput: (input: PageInput) => void) {
    this.#window = view;
    this.#mirror = new Mirror(view.document);
    forwardInput(view.document, this.#mirror, (input) => {
      if (this.#isPatching) return;
      if (/^(composition(start|end)|focus)$/.test(input.type))
        this.#isComposing = input.type === 'compositionstart';
      onInput(input);
    });
  }

  clear(): void {
    this.#patching(() => this.#mirror.clear());
    this.#controls.clear();
    this.#requests = noRequests();
    this.#isComposing = false;
  }

  apply(patch: PagePatch): void {
    const { document } = this.#window;
    const focused = this.#hasFocus ? focusedIn(document) : null;
    this.#patching(() => {
      this.#mirror.apply(patch);
      // Moving an element takes the focus from it.
      if (focused?.isConnected && focusedIn(document) !== focused) focused.focus({ preventScroll: true });
    });
    for (const id of patch.removed) this.#controls.delete(id);
    for (const state of patch.controls) this.#controls.set(state.id, state);
    const earlier = this.#requests;
    this.#requests = {
      selections: [...earlier.selections, ...patch.selections],
      focused: patch.focused,
      hasMovedFocus: earlier.hasMovedFocus || patch.hasMovedFocus,
      reported: patch.reported ?? earlier.reported,
    };
  }

  /** Sets values and the focus. Call it only when the sandbox has seen all input, or it would undo the latest. */
  settle(): void {
    if (this.#isComposing) return;
    const { selections, focused, hasMovedFocus, reported } = this.#requests;
    this.#requests = noRequests();
    const [hadFocus, outside] = [this.#hasFocus, document.activeElement as HTMLElement | null];
    const withElement = (id: number | undefined, use: (element: HTMLElement) => void): void => {
      const element = this.#mirror.element(id);
      if (element) use(element);
    };
    this.#patching(() => {
      for (const [id, state] of this.#controls) withElement(id, (element) => setControl(element, state));
      for (const selection of selections)
        withElement(selection.id, (element) => setSelection(element, selection));
      if (!hadFocus) {
        // Opening a dialog takes the focus, even from outside the frame.
        if (this.#hasFocus) this.#returnFocus(outside);
        return;
      }
      if (hasMovedFocus && focused === undefined) focusedIn(this.#window.document)?.blur();
      else if (hasMovedFocus) withElement(focused, (element) => element.focus());
      withElement(reported, (element) => (element as HTMLInputElement).reportValidity());
    });
  }

  get #hasFocus(): boolean {
    return document.activeElement === this.#window.frameElement;
  }

  #returnFocus(to: HTMLElement | null): void {
    (this.#window.frameElement as HTMLElement).blur();
    to?.focus({ preventScroll: true });
  }

  /** The events that our own changes cause are not the user's. */
  #patching(change: () => void): void {
    this.#isPatching = true;
    try {
      change();
    } finally {
      this.#isPatching = false;
    }
  }
}
