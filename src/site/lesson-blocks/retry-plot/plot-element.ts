import { announce, onAction, part } from '../../page-services/dom.ts';
import { firstScenario, plotHtml, settingText } from './plot-html.ts';

class RetryPlotElement extends HTMLElement {
  readonly #scenario = { ...firstScenario };
  readonly #charts = part(this, '[data-charts]');

  constructor() {
    super();
    for (const input of this.querySelectorAll('input')) {
      const setting = input.name as keyof typeof settingText;
      input.addEventListener('input', () => {
        this.#scenario[setting] = input.valueAsNumber;
        input.ariaValueText = settingText[setting](input.valueAsNumber);
        part(this, `[data-setting="${setting}"]`).textContent = input.ariaValueText;
        this.#draw();
      });
      input.addEventListener('change', () => this.#describe());
    }
    onAction(this, {
      reroll: () => {
        this.#scenario.seed++;
        this.#draw();
        this.#describe();
      },
    });
  }

  #draw(): void {
    this.#charts.innerHTML = plotHtml(this.#scenario);
  }

  #describe(): void {
    announce([...this.#charts.querySelectorAll('p')].map(({ textContent }) => textContent).join('. '));
  }
}

customElements.define('fl-retry-plot', RetryPlotElement);
