/** `$1` in the explanation stands for the pattern's first group. */
export type Rule = [pattern: RegExp, explanation: string];

/** The first match wins. */
export function explainWith(rules: Rule[], text: string): string | undefined {
  for (const [pattern, explanation] of rules) {
    const match = pattern.exec(text);
    if (match) return explanation.replace(/\$(\d)/g, (_, group: string) => match[Number(group)] ?? '');
  }
  return undefined;
}
