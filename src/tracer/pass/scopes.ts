import type { AnyNode } from 'acorn';
import { isFunction } from '../../sandbox/transform/walk.ts';
import { declaredBy, mentionedIn, type Declared } from './declarations.ts';
import type { Variable } from './trace-point.ts';

const MOST_VARIABLES = 16;

/** Chooses the variables to show at each place in a file. */
export class Scopes {
  readonly #declared = new Map<AnyNode, Declared[]>();
  readonly #mentioned = new Map<AnyNode, Set<string>>();

  /** The function's own that have a value by `offset`, then the outer ones that it uses. */
  variablesAt(offset: number, path: AnyNode[]): Variable[] {
    const ownFrom = Math.max(path.findLastIndex(isFunction), 0);
    const own = path
      .slice(ownFrom)
      .flatMap((scope) => this.#declaredBy(scope).filter(({ from }) => from <= offset));
    const names = new Set(own.slice(-MOST_VARIABLES).map(({ name }) => name));
    const variables = [...names].map((name) => ({ name, isOuter: false }));
    if (ownFrom === 0) return variables;

    const fn = path[ownFrom] as AnyNode;
    const mentioned = this.#mentioned.get(fn) ?? mentionedIn(fn);
    this.#mentioned.set(fn, mentioned);
    if (mentioned.has('this')) variables.unshift({ name: 'this', isOuter: false });
    for (const { name } of path.slice(0, ownFrom).flatMap((scope) => this.#declaredBy(scope))) {
      if (!mentioned.has(name) || names.has(name) || names.size >= MOST_VARIABLES) continue;
      names.add(name);
      variables.push({ name, isOuter: true });
    }
    return variables;
  }

  #declaredBy(scope: AnyNode): Declared[] {
    const declared = this.#declared.get(scope) ?? declaredBy(scope);
    this.#declared.set(scope, declared);
    return declared;
  }
}
