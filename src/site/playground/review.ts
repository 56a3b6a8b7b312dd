import type { CodeField } from '../editor/code-field.ts';
import { unlessUnavailable } from '../editor/watch-marks.ts';
import { part } from '../page-services/dom.ts';
import { runner } from '../page-services/runner.ts';
import type { ProgramElement } from '../shared-ui/program-element.ts';
import { reviewNotesHtml } from '../shared-ui/review-notes.ts';

/** Shows review notes under the output after each run. */
export function reviewEachRun(program: ProgramElement): void {
  // A live region of its own, so that the notes are read after the run's outcome and do not replace it.
  const region = document.createElement('div');
  region.setAttribute('aria-live', 'polite');
  part(program, '.fl-output').append(region);

  program.addEventListener('fl-ran', () => {
    const { file, value } = program.fields[0] as CodeField;
    region.replaceChildren();
    runner.review(value, file).then((notes) => {
      region.innerHTML = reviewNotesHtml(notes, file);
    }, unlessUnavailable);
  });
}
