import { SandboxInternalError } from '../../sandbox/errors.ts';
import { ConsoleLog } from '../../sandbox/host/console-log.ts';
import type { Realm } from '../../sandbox/host/realm.ts';
import type { OpenOptions, Sandbox } from '../../sandbox/host/sandbox.ts';
import type { Services } from '../../sandbox/host/services.ts';
import type { ConsoleEntry, LimitReport } from '../../sandbox/types.ts';
import type { RunnerEvent } from '../protocol.ts';
import { visibleSource } from './secrecy.ts';

/** What happened during one allowance of processor time. */
export interface Stretch {
  events: RunnerEvent[];
  console: ConsoleEntry[];
  limit?: LimitReport;
}

export interface SessionOptions extends OpenOptions {
  processorMs?: number;
  /** A file whose functions do not show their source. */
  hidden?: { file: string; keepsParameters: boolean };
}

/** A realm with the test runner in it. */
export class TestSession {
  realm!: Realm;
  readonly #options: SessionOptions;
  #events: RunnerEvent[] = [];
  #hasYielded = false;

  private constructor(options: SessionOptions) {
    this.#options = options;
  }

  static async open(sandbox: Sandbox, options: SessionOptions): Promise<TestSession> {
    const session = new TestSession(options);
    const runnerEvent = (json: string): void => {
      const event = JSON.parse(json) as RunnerEvent;
      session.#events.push(event);
      session.#hasYielded ||= event.type === 'paused' || event.type === 'finished';
    };
    const services: Services = { ...options.services, runnerEvent };
    const { hidden } = options;
    if (hidden)
      services.originalSource = (text: string) =>
        visibleSource(session.realm.program, text, hidden.file, hidden.keepsParameters);
    // A failed `assert(value)` would quote a line of the hidden file.
    if (hidden) services.assertionAt = () => undefined;
    session.realm = await sandbox.open({ ...options, services });
    return session;
  }

  /** Calls `start`, then runs the event loop until the runner pauses or finishes. */
  advance(start: (realm: Realm) => unknown): Stretch {
    const { realm } = this;
    realm.console = new ConsoleLog(this.#options.onConsole);
    this.#events = [];
    this.#hasYielded = false;
    const { limit } = realm.limited(() => {
      start(realm);
      while (!realm.runLoop(() => this.#hasYielded)) {
        if (!realm.call('giveUpWaiting')) throw new SandboxInternalError('The test runner stopped halfway.');
      }
    }, this.#options.processorMs);
    return { events: this.#events, console: realm.console.entries, limit };
  }
}
