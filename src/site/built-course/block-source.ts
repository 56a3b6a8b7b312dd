import { findLesson } from './course.ts';
import type { BuiltProgram, BuiltSample } from './types.ts';

export interface Fence {
  code: string;
  lang: string;
  title?: string;
  /** Words after the language, such as `check`. */
  flags: string[];
}

export interface BlockSource {
  lesson: string;
  line: number;
  endLine: number;
  /** The block's own program fences, which are left out of its slot. */
  fences: Fence[];
}

export interface Block extends BlockSource {
  /** Every program from the block's first line to its last, with its output. */
  programs: BuiltProgram[];
  samples: BuiltSample[];
  /** Unique on the page; a prefix for element ids. */
  domId: string;
}

/** Reads the `source` attribute that the build adds to every block in a lesson. */
export function readBlock(props: { source?: string }): Block {
  if (!props.source) throw new TypeError('This block has no source. Blocks can be used only in a lesson.');
  const source = JSON.parse(decodeURIComponent(props.source)) as BlockSource;
  const lesson = findLesson(source.lesson);
  const isInside = ({ line }: { line: number }): boolean => line >= source.line && line <= source.endLine;
  return {
    ...source,
    programs: lesson?.programs.filter(isInside) ?? [],
    samples: lesson?.samples.filter(isInside) ?? [],
    domId: `block-${source.line}`,
  };
}
