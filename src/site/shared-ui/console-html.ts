import type { ConsoleEntry } from '../../sandbox/types.ts';
import { escapeHtml } from '../markdown/escape-html.ts';
import { t } from '../strings/index.ts';

export function formatTime(milliseconds: number): string {
  return milliseconds < 1000
    ? `${Math.round(milliseconds)} ms`
    : `${Number((milliseconds / 1000).toFixed(3))} s`;
}

/** Text whose `backticked` parts are code, as safe HTML. */
export function proseHtml(text: string): string {
  return escapeHtml(text).replace(/`([^`\n]+)`/g, '<code>$1</code>');
}

export function frameLink(label: string, file: string, line: string | number): string {
  return `<button type="button" class="fl-frame" data-file="${escapeHtml(file)}" data-line="${line}">${escapeHtml(label)}</button>`;
}

function linkFrames(text: string, files: string[]): string {
  return text
    .split(/([\w./-]{1,200}\.[jt]sx?:\d+:\d+)/)
    .map((piece, index) => {
      const [path = '', line = ''] = index % 2 === 1 ? piece.split(':') : [];
      const file = files.find((name) => path === name || path.endsWith(`/${name}`));
      return file ? frameLink(piece, file, line) : escapeHtml(piece);
    })
    .join('');
}

export function entryHtml(
  { level, text, time, origin, position, explanation }: ConsoleEntry,
  files: string[],
  timed: boolean,
): string {
  const mark =
    level === 'warn' || level === 'error'
      ? `<span class="sr-only">${escapeHtml(t(`console.${level}`))} </span>`
      : '';
  let body = `<samp>${linkFrames(text, files)}</samp>`;
  if (origin && position && files.includes(position.file) && !body.includes('class="fl-frame"')) {
    body += frameLink(t('console.position', { ...position }), position.file, position.line);
  }
  if (explanation) body += `<p class="fl-explanation">${proseHtml(explanation)}</p>`;
  const clock = timed
    ? `<span class="fl-time" title="${escapeHtml(t('console.time'))}">${formatTime(time)}</span>`
    : '';
  return `<div class="fl-entry" data-level="${origin === 'note' ? 'note' : escapeHtml(level)}">${mark}<div>${body}</div>${clock}</div>`;
}

const BATCH = 50;

/** The middle of a flood of output goes in batches, which are styled only when they are scrolled to. */
function inBatches(lines: string[]): string {
  let html = '';
  for (let start = 0; start < lines.length; start += BATCH) {
    const batch = lines.slice(start, start + BATCH).join('');
    const isInMiddle = start > 0 && start + 2 * BATCH <= lines.length;
    html += isInMiddle ? `<div class="fl-batch" style="--entries:${BATCH}">${batch}</div>` : batch;
  }
  return html;
}

/** The content of a `.fl-console`, the same at build time and in the page. Everything printed stays text. */
export function consoleHtml(entries: ConsoleEntry[], files: string[] = []): string {
  if (entries.length === 0)
    return `<div class="fl-entry" data-level="note">${escapeHtml(t('console.empty'))}</div>`;
  const timed = entries.some(({ time }) => time > 0);
  return inBatches(entries.map((entry) => entryHtml(entry, files, timed)));
}
