const PUNCTUATION: Record<string, string> = { '‘': "'", '’': "'", '“': '"', '”': '"', '…': '...' };

/** Undoes what Markdown does to an inline SVG: paragraphs, which would end it, and curled quotes in code. */
export function cleanSvg(html: string): string {
  return html
    .replace(/<\/?p>/g, '')
    .replace(/<(text|tspan)\s[^>]*class="[^"]*\bcode\b.*?<\/\1>/gs, (code) =>
      code.replace(/[‘’“”…]/g, (mark) => PUNCTUATION[mark] ?? mark),
    );
}

export function viewBoxWidth(svg: string): number | undefined {
  return (
    Number(
      /viewBox="([^"]*)"/i
        .exec(svg)?.[1]
        ?.trim()
        .split(/[\s,]+/)[2],
    ) || undefined
  );
}
