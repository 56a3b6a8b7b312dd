import type { AnyNode, Node } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import { callMutations } from './call-mutations.ts';
import { edgeMutations } from './edge-mutations.ts';
import { flowMutations } from './flow-mutations.ts';
import { isWellFormed, treeOf } from './tree.ts';
import { valueMutations } from './value-mutations.ts';

/** It takes generated cases, or very many by hand, to catch all of these. */
const subtleMutations = [...edgeMutations, ...callMutations];

export const mutations = [...flowMutations, ...valueMutations, ...subtleMutations];

export const isSubtle = ({ mutation }: Mutant): boolean =>
  subtleMutations.some(({ name }) => name === mutation);

const MAX_CODE_LENGTH = 80;

/** The solution with one bug planted in it. */
export interface Mutant {
  mutation: string;
  effect: string;
  line: number;
  /** The original code, on one line; what a `harmless` entry quotes. */
  code: string;
  source: string;
}

export function mutantsOf(source: string, file = 'solution.js'): Mutant[] {
  const text = ({ start, end }: Pick<Node, 'start' | 'end'>): string => source.slice(start, end);
  const mutants: Mutant[] = [];
  fullAncestor(treeOf(file, source), (node, _state, ancestors) => {
    const around = ancestors.slice(0, -1).reverse() as AnyNode[];
    for (const { name, effect, plant } of mutations) {
      const edit = plant({ node, around, text });
      if (!edit) continue;
      const shown = edit.shown ?? node;
      mutants.push({
        mutation: name,
        effect,
        line: source.slice(0, shown.start).split('\n').length,
        code: oneLine(text(shown)).slice(0, MAX_CODE_LENGTH).trimEnd(),
        source:
          source.slice(0, edit.start) +
          edit.text +
          source.slice(edit.end) +
          (edit.appended ? `\n${edit.appended}\n` : ''),
      });
    }
  });
  return mutants.filter((mutant) => isWellFormed(file, mutant.source)).sort((a, b) => a.line - b.line);
}

const oneLine = (code: string): string => code.replace(/\s+/g, ' ').trim().replace(/;$/, '');

/** Whether a `harmless` entry means this mutant. Spacing and a final semicolon do not count. */
export function isNamedBy(mutant: Mutant, entry: { mutation: string; code: string }): boolean {
  const bare = (code: string): string => code.replace(/\s|;\s*$/g, '');
  const quoted = oneLine(entry.code).slice(0, MAX_CODE_LENGTH);
  return mutant.mutation === entry.mutation && bare(mutant.code) === bare(quoted);
}
