import type { VNode } from 'preact';
import type { Flight } from '../../tracer/types.ts';

/** In the drawing's units; the stylesheet scales a line to its real height. */
const LINE = 22;
const WIDTH = 34;
const EDGE = 27;

const middleOf = (line: number): number => (line - 0.5) * LINE;

/** The error's way through a file, drawn as arrows from line to line beside the code. */
export function Rail({
  flight,
  file,
  lineCount,
}: {
  flight: Flight;
  file: string;
  lineCount: number;
}): VNode {
  const hops = flight.hops.filter((hop) => hop.file === file);
  const stops = hops.filter(({ line }, index) => line !== hops[index + 1]?.line);
  return (
    <svg
      class="fl-rail"
      viewBox={`0 0 ${WIDTH} ${lineCount * LINE}`}
      aria-hidden="true"
      data-state={flight.state}
      style={{ '--lines': lineCount }}
    >
      {stops.map(({ line, kind }, index) => {
        const [from, to] = [middleOf(stops[index - 1]?.line ?? line), middleOf(line)];
        const bulge = EDGE - Math.min(17 + Math.abs(to - from) / 12, 26);
        return (
          <g key={`${index} ${line}`} data-hop={kind}>
            {index === 0 ? (
              <circle cx={EDGE} cy={to} r="4" />
            ) : (
              <>
                <path
                  pathLength={1}
                  d={`M${EDGE - 2} ${from}C${bulge} ${from} ${bulge - 2} ${to} ${EDGE - 3} ${to}`}
                />
                <polygon points={`${EDGE - 4},${to - 4.5} ${EDGE + 4},${to} ${EDGE - 4},${to + 4.5}`} />
              </>
            )}
          </g>
        );
      })}
    </svg>
  );
}
