import { announce, onAction, part } from '../../page-services/dom.ts';
import { progress } from '../../page-services/progress.ts';
import { t } from '../../strings/index.ts';

const valueOf = (input: HTMLInputElement): string => JSON.parse(input.dataset.value ?? '""') as string;
const isCorrect = (input: HTMLInputElement): boolean => input.hasAttribute('data-correct');

/** A quiz or a prediction. Parts marked `data-before` or `data-after` show on that side of answering. */
class ChoiceElement extends HTMLElement {
  readonly #key = this.dataset.saveAs ?? '';
  readonly #inputs = [...this.querySelectorAll<HTMLInputElement>('.fl-option > label > input')];
  readonly #verdict = part(this, '[data-verdict]');

  constructor() {
    super();
    onAction(this, { check: () => this.#check(), again: () => this.#askAgain() });
    for (const input of this.#inputs) {
      input.addEventListener('change', () => (this.#verdict.textContent = ''));
      input.addEventListener('keydown', ({ key }) => key === 'Enter' && this.#check());
    }
    const saved = progress.records.get('answers', this.#key);
    const chosen = this.#inputs.find((input) => valueOf(input) === saved?.value);
    if (chosen) this.#show(chosen);
  }

  #check(): void {
    const chosen = this.#inputs.find(({ checked }) => checked);
    if (!chosen) {
      this.#verdict.textContent = t('choice.choose');
      return announce(t('choice.choose'));
    }
    progress.recordAnswer(this.#key, valueOf(chosen), isCorrect(chosen));
    this.#keepingPlace(() => this.#show(chosen));
    this.#verdict.focus({ preventScroll: true });
    this.#verdict.scrollIntoView({ block: 'nearest' });
  }

  #askAgain(): void {
    this.#keepingPlace(() => this.#show(undefined));
    this.#inputs[0]?.focus();
  }

  /** A prediction's code changes height when it becomes an example. The options stay under the learner's eye. */
  #keepingPlace(change: () => void): void {
    const options = part(this, '.fl-options');
    const before = options.getBoundingClientRect().top;
    change();
    scrollBy({ top: options.getBoundingClientRect().top - before, behavior: 'instant' });
  }

  #show(chosen: HTMLInputElement | undefined): void {
    const verdict = chosen && (isCorrect(chosen) ? 'right' : 'wrong');
    this.dataset.state = verdict ?? 'open';
    this.#verdict.textContent = verdict ? t(`choice.${verdict}`) : '';
    if (verdict === 'wrong' && this.dataset.block === 'predict')
      this.#verdict.append(' ', t('predict.willReturn'));
    for (const element of this.querySelectorAll<HTMLElement>('[data-before], [data-after]')) {
      element.hidden = element.hasAttribute(chosen ? 'data-before' : 'data-after');
    }
    for (const input of this.#inputs) {
      input.checked = input === chosen;
      input.disabled = chosen !== undefined;
      const option = input.closest('.fl-option') as HTMLElement;
      const mark = chosen && (isCorrect(input) ? 'right' : input === chosen && 'wrong');
      option.dataset.mark = mark || '';
      part(option, '.fl-option-mark').textContent = mark ? t(`choice.mark.${mark}`) : '';
    }
  }
}

customElements.define('fl-choice', ChoiceElement);
