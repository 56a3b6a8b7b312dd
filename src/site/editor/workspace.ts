import type { CodeMark } from '../../sandbox/marks/find-marks.ts';
import { runner } from '../page-services/runner.ts';
import { markRequest, programOf } from './mark-request.ts';
import type { Surroundings, Workspace } from './types.ts';

/** The workspace of a `<CodeField>`, which asks the page's sandbox about it. */
export class FieldWorkspace implements Workspace {
  readonly file: string;
  readonly original: string;
  readonly kind: Workspace['kind'];
  readonly surroundings: () => Promise<Surroundings>;
  readonly #source: () => string;
  #globals: Promise<string[]> | undefined;

  constructor({ dataset }: HTMLElement, source: () => string, surroundings: () => Promise<Surroundings>) {
    this.file = dataset.field ?? '';
    this.original = dataset.code ?? '';
    this.kind = dataset.exerciseKind as Workspace['kind'];
    this.surroundings = surroundings;
    this.#source = source;
  }

  /** As of the last pause in typing, so that no keystroke waits for the sandbox. */
  globals(): Promise<string[]> {
    return (this.#globals ??= this.surroundings()
      .then((surroundings) => runner.globalNames(programOf(this, surroundings, this.#source())))
      .catch((error: unknown) => {
        this.#globals = undefined;
        throw error;
      }));
  }

  async findMarks(): Promise<CodeMark[]> {
    // An import can bring another runtime.
    this.#globals = undefined;
    const source = this.#source();
    if (source === this.original) return [];
    const [surroundings, globals] = await Promise.all([this.surroundings(), this.globals()]);
    return runner.findMarks(markRequest(this, surroundings, source, globals));
  }
}
