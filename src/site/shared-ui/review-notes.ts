import type { ReviewNote } from '../../grader/review/types.ts';
import { escapeHtml } from '../markdown/escape-html.ts';
import { t } from '../strings/index.ts';
import { frameLink, proseHtml } from './console-html.ts';
import './review-notes.css';

/** Notes as safe HTML, or nothing if there are none. Inside a block that calls `revealFrames`, each leads to its line. */
export function reviewNotesHtml(notes: ReviewNote[], file: string): string {
  if (notes.length === 0) return '';
  const title = escapeHtml(t('notes.title'));
  const items = notes.map(
    ({ line, message }) =>
      `<li>${frameLink(t('notes.line', { line }), file, line)} <p>${proseHtml(message)}</p></li>`,
  );
  return `<div class="fl-review-notes"><span class="fl-label">${title}</span><ul aria-label="${title}">${items.join('')}</ul></div>`;
}
