import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { skippedLines } from '../../tracer/readings.ts';
import type { Step, Trace } from '../../tracer/types.ts';
import { extensionOf, highlightLines } from '../markdown/highlight.ts';
import { Rail } from './Rail.tsx';
import { say } from './text.tsx';

const CONTEXT_LINES = 3;
const SHARED_LINES = 12;

/** Scrolls the code alone: `scrollIntoView` would move the page too. */
function keepInView(view: HTMLElement, line: HTMLElement): void {
  const margin = line.offsetHeight * CONTEXT_LINES;
  const top = line.offsetTop - view.scrollTop;
  if (top < margin) view.scrollTop = line.offsetTop - margin;
  else if (top > view.clientHeight - margin) view.scrollTop = line.offsetTop - view.clientHeight + margin;
}

export function CodeView({ trace: { files, steps }, index }: { trace: Trace; index: number }): VNode {
  const { file, line: first, endLine, kind, flight, stack } = steps[index] as Step;
  const highlighted = useMemo(() => new Map<string, string[]>(), [files]);
  const lines = highlighted.get(file) ?? highlightLines((files[file] ?? '').trimEnd(), extensionOf(file));
  highlighted.set(file, lines);
  const height = useMemo(() => {
    const counts = [...new Set(steps.map((step) => step.file))].map(
      (name) => (files[name] ?? '').trimEnd().split('\n').length,
    );
    // One height for the whole run. A long file scrolls, so as not to leave a short one in a blank box.
    return Math.min(Math.max(...counts), Math.max(counts[0] ?? 0, SHARED_LINES));
  }, [steps]);
  const skipped = skippedLines(steps, index, file);
  const hops = new Map(flight?.hops.filter((hop) => hop.file === file).map((hop) => [hop.line, hop.kind]));
  // Where it was thrown matters more than that the same call was then unwound.
  for (const hop of flight?.hops ?? [])
    if (hop.file === file && /thrown|awaited/.test(hop.kind) && hops.get(hop.line) !== 'caught')
      hops.set(hop.line, hop.kind);
  const callers = new Set(stack.slice(0, -1).flatMap((call) => (call.file === file ? call.line : [])));
  const isOver = kind === 'idle' || (kind === 'end' && index > 0 && stack.length === 0);

  const view = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const line = view.current?.querySelectorAll<HTMLElement>('.fl-line')[first - 1];
    if (view.current && line) keepInView(view.current, line);
  }, [file, first]);

  return (
    <div class="fl-player-source">
      {Object.keys(files).length > 1 && <span class="fl-player-file">{file}</span>}
      <div
        ref={view}
        class="fl-code"
        data-numbered
        role="group"
        tabIndex={0}
        aria-label={say('player.code', { file })}
        style={{ '--lines': height }}
      >
        {flight && <Rail flight={flight} file={file} lineCount={lines.length} />}
        {lines.map((html, offset) => {
          const line = offset + 1;
          const isCurrent = !isOver && first <= line && line <= endLine;
          const isSkipped = skipped.has(line) && (!isCurrent || kind === 'bypass');
          const hop = hops.get(line);
          return (
            <div
              class="fl-line"
              aria-current={isCurrent && line === first ? 'step' : undefined}
              data-current={isCurrent || undefined}
              data-skipped={isSkipped || undefined}
              data-caller={callers.has(line) || undefined}
              data-hop={hop}
            >
              <span dangerouslySetInnerHTML={{ __html: html }} />
              {hop ? (
                <b>{say(`hop.${hop}`)}</b>
              ) : (
                isSkipped && !skipped.has(line - 1) && <b>{say('player.skipped')}</b>
              )}
            </div>
          );
        })}
      </div>
    </div>
  );
}
