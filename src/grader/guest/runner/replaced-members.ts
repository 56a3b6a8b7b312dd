/**
 * The DOM and Node's modules are not frozen, since tests spy on them and Testing Library patches them. An answer that
 * puts a function of its own in place of one of their members fails instead.
 */
import { kernel } from '../../../sandbox/guest/extension.ts';
import type { NodeRuntime } from '../../../sandbox/runtimes/node/shared.ts';
import { RuleError } from '../errors.ts';
import { fileOf } from '../file-of.ts';

const { getOwnPropertyDescriptor, getPrototypeOf } = Object;
const { ownKeys } = Reflect;

/** Answers about logging and shutting down have good reasons to wrap these. */
const OPEN_MODULES = /^(console|process)$/;

function ownersOfMembers(): [name: string, owner: object][] {
  const { node, page } = kernel.shared as { node?: NodeRuntime; page?: Record<string, object> };
  const modules = Object.entries(node?.modules ?? {}).filter(([name]) => !OPEN_MODULES.test(name));
  return [...Object.entries(page ?? {}), ...(modules as [string, object][])];
}

const watched = ownersOfMembers().map(([name, owner]) => ({ name, owner, keys: new Set(ownKeys(owner)) }));

export function refuseReplacedMembers(answer: string): void {
  for (const { name, owner, keys } of watched) {
    for (const key of ownKeys(owner)) {
      const { get, value } = getOwnPropertyDescriptor(owner, key) as PropertyDescriptor;
      if (fileOf(get ?? value) !== answer) continue;
      if (keys.has(key) || key in Object(getPrototypeOf(owner)))
        throw new RuleError(`An answer cannot replace ${name}.${String(key)}: the tests rely on it.`);
    }
  }
}
