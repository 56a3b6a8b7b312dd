import { outputText } from '../../../course/output-text.ts';
import type { RunResult } from '../../../sandbox/types.ts';
import { escapeHtml } from '../../markdown/escape-html.ts';
import { t } from '../../strings/index.ts';
import { stableShuffle } from '../seeded.ts';

export interface ChoiceOption {
  /** What is saved as the answer. It is the option's own text, so it outlasts edits to the others. */
  value: string;
  labelHtml: string;
  whyHtml?: string;
  isCorrect: boolean;
}

/** `key` is `<lesson>#<id>`. */
export function arrangeOptions(key: string, options: ChoiceOption[]): ChoiceOption[] {
  return stableShuffle(options, key, ({ value }) => value);
}

/** The real output among the guesses. */
export function predictionOptions(
  key: string,
  result: RunResult,
  guesses: { output: string; whyHtml?: string }[],
): ChoiceOption[] {
  const option = (output: string, isCorrect: boolean, whyHtml?: string): ChoiceOption => ({
    value: output,
    labelHtml: output ? `<samp>${escapeHtml(output)}</samp>` : `<i>${escapeHtml(t('predict.nothing'))}</i>`,
    whyHtml,
    isCorrect,
  });
  const wrong = guesses.map(({ output, whyHtml }) => option(output, false, whyHtml));
  return arrangeOptions(key, [option(outputText(result), true), ...wrong]);
}
