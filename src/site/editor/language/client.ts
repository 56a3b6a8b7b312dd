import type { Answers } from './answers.ts';
import type { Outcome, Project, Question } from './protocol.ts';

export class LanguageWorkerError extends Error {
  override name = 'LanguageWorkerError';
}

/** Puts questions to the worker that holds TypeScript. They reject with `LanguageWorkerError`. */
export class LanguageClient {
  readonly #worker: Worker;
  readonly #waiting = new Map<number, { resolve(value: never): void; reject(error: Error): void }>();
  #lastId = 0;
  #failure: LanguageWorkerError | undefined;

  constructor(url: string) {
    this.#worker = new Worker(url, { name: 'language' });
    this.#worker.onmessage = ({ data }: MessageEvent<Outcome>) => {
      const asker = this.#waiting.get(data.id);
      this.#waiting.delete(data.id);
      if ('value' in data) asker?.resolve(data.value as never);
      else asker?.reject(new LanguageWorkerError('TypeScript failed on this code.', { cause: data.error }));
    };
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.#failure = new LanguageWorkerError(`The worker at ${url} did not start.`, { cause: event });
      for (const { reject } of this.#waiting.values()) reject(this.#failure);
      this.#waiting.clear();
    };
  }

  ask<Name extends keyof Answers>(
    project: Project,
    name: Name,
    ...args: Parameters<Answers[Name]>
  ): Promise<ReturnType<Answers[Name]>> {
    return new Promise((resolve, reject) => {
      if (this.#failure) return reject(this.#failure);
      const id = ++this.#lastId;
      this.#waiting.set(id, { resolve, reject });
      this.#worker.postMessage({ id, name, project, args } satisfies Question);
    });
  }
}
