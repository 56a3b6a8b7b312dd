import type { HeapImage } from '../engine/types.ts';
import { ImportError, LimitError, SandboxInternalError, SourceSyntaxError } from '../errors.ts';
import { explainUncaught } from '../explanations.ts';
import { INTERNAL_PREFIX } from '../failure-points.ts';
import { LIMITS, memoryLimit, nestingLimit, timeLimit, timerLimit } from '../limits.ts';
import { commonJsScript, withNodeImports } from '../runtimes/node-imports.ts';
import type { PreparedFile } from '../transform/prepared-file.ts';
import type { ConsoleEntry, Environment, LimitReport, NetworkStage, SourcePosition } from '../types.ts';
import { Allowance } from './allowance.ts';
import { ConsoleLog } from './console-log.ts';
import { explainLinkError } from './link-errors.ts';
import { isHostOverflow, type Machine, type MachineOwner } from './machine.ts';
import { loadPackage, type CompiledPackages } from './package-loader.ts';
import { Program, type ProgramOptions } from './program.ts';
import { standardServices, type Services } from './services.ts';

export interface RealmOptions extends ProgramOptions, Environment {
  /** What an extension can reach with `kernel.callHost`. */
  services?: Services;
  onConsole?(entry: ConsoleEntry): void;
  compiledPackages?: CompiledPackages;
}

export type Outcome<T> = { value: T; limit?: undefined } | { limit: LimitReport };

/** A fresh global scope with a program's files. It is valid until the sandbox opens another. */
export class Realm implements MachineOwner {
  readonly program: Program;
  /** The program has Node's modules, and no page beside it. */
  readonly isNodeProcess: boolean;
  readonly #hasNode: boolean;
  /** What was printed since the realm was opened or last restored. */
  console: ConsoleLog;
  /** Set when a Node program has ended. */
  exitCode: number | undefined;
  readonly #machine: Machine;
  readonly #options: RealmOptions;
  readonly #services: Services;
  readonly #onBudget: () => void;
  #allowance: Allowance | undefined;
  #limit: LimitReport | undefined;

  constructor(
    machine: Machine,
    options: RealmOptions,
    builtInModules: ReadonlySet<string>,
    onBudget: () => void,
  ) {
    this.#machine = machine;
    this.#options = options;
    this.#onBudget = onBudget;
    this.#hasNode = builtInModules.has('node:process');
    this.isNodeProcess = this.#hasNode && options.runtime !== 'page';
    this.program = new Program(
      this.#hasNode ? withNodeImports(options, builtInModules) : options,
      builtInModules,
    );
    this.console = new ConsoleLog(options.onConsole);
    this.#services = {
      ...standardServices(this.program),
      ...options.services,
      print: (level: ConsoleEntry['level'], text: string, time: number) => this.#print({ level, text, time }),
      printUncaught: (entry: ConsoleEntry, heading?: string, networkStage?: NetworkStage) =>
        this.#print({
          ...entry,
          explanation: explainUncaught(heading, entry.origin === 'unhandled-rejection', {
            files: options.files,
            position: entry.position,
            networkStage,
          }),
        }),
      // Called again for each frame that is unwound, and the outer ones may be an extension's.
      interrupted: (position?: SourcePosition) =>
        void (this.#limit = timeLimit(this.#limit?.position ?? position)),
      // For a `script` element. It is named as code from `eval` is, and so may import no more.
      runScript: (code: string) => {
        const { value, threw } = machine.engine.evaluate(code, '<input>', 'script');
        if (threw && !this.#limit) machine.invoke('scriptThrew', value);
      },
      // For an extension whose own work should not count against the program.
      renewAllowance: () => this.#allow(LIMITS.processorMs),
      // The guest then waits to be interrupted, which no `finally` can delay.
      exit: (code: number) => void (this.#limit ?? (this.exitCode ??= code)),
      resolveRequired: (importer: string, specifier: string) => this.resolve(importer, specifier),
      evaluateRequired: (file: string) =>
        machine.engine.run(
          this.#forGuest(() => commonJsScript(this.program, options, file)),
          file,
          'script',
        ),
      reachedLimit: (limit: LimitReport) => void (this.#limit ??= limit),
      outOfMemory: (position?: SourcePosition) => void (this.#limit ??= memoryLimit(position)),
      outOfTimers: (timer: string, position?: SourcePosition) =>
        void (this.#limit ??= timerLimit(timer, position)),
    };
  }

  /**
   * Does `work` under the limits, with one allowance of processor time. All that runs guest code goes through here.
   * After a limit the realm is unusable until it is restored.
   */
  limited<T>(work: () => T, processorMs: number = LIMITS.processorMs): Outcome<T> {
    this.#allow(processorMs);
    try {
      const value = work();
      return this.#limit ? { limit: this.#limit } : { value };
    } catch (error) {
      const limit = this.#limit ?? this.#limitBehind(error);
      if (limit) return { limit: (this.#limit = limit) };
      const failure = this.#machine.engine.guestFailureIn(error);
      if (failure)
        throw new SandboxInternalError(`Guest code failed: ${failure.message}\n${failure.stack}`, {
          cause: error,
        });
      throw error;
    } finally {
      this.#allowance = undefined;
    }
  }

  /** Calls a function that an extension exposed, with plain data in and out. */
  call(name: string, ...args: unknown[]): unknown {
    return this.#machine.call(name, ...args);
  }

  /** Runs a file as a page would: what it throws is reported as uncaught. Throws `SourceSyntaxError` if it cannot link. */
  evaluate({ file, code, isModule }: PreparedFile): void {
    const { engine } = this.#machine;
    if (this.#hasNode) this.call('beginNodeEntry', file, isModule, this.#options.files);
    if (!isModule)
      engine.run(this.program.runtimeDeclaration(file), `${INTERNAL_PREFIX}file-runtime`, 'script');
    const { value, threw } = engine.evaluate(code, file, isModule ? 'module' : 'script');
    this.#stopAtLimit();
    if (threw && isModule) throw explainLinkError(this.program, file, engine.throwable(value));
    if (threw || isModule) this.#machine.invoke(threw ? 'scriptThrew' : 'moduleStarted', value);
  }

  /** Runs microtasks and tasks until none is left, or `isDone` after a task. Returns whether `isDone` ended it. */
  runLoop(isDone?: () => boolean): boolean {
    for (;;) {
      this.runMicrotasks();
      this.call('afterMicrotasks');
      if (isDone?.()) return true;
      const ranTask = this.call('runNextTask');
      this.#stopAtLimit();
      if (!ranTask) return false;
    }
  }

  runMicrotasks(): void {
    const { engine } = this.#machine;
    while (engine.runNextMicrotask()) this.#stopAtLimit();
  }

  snapshot(spare?: HeapImage): HeapImage {
    return this.#machine.engine.save(spare);
  }

  /** Puts everything back as it was at the snapshot, the clock included, and starts a new console. */
  async restore(image: HeapImage): Promise<void> {
    await this.#machine.load(image);
    this.#limit = undefined;
    this.console = new ConsoleLog(this.#options.onConsole);
  }

  shouldInterrupt(): boolean {
    // The engine was told once and went on: cut straight through it.
    this.#stopAtLimit();
    if (this.exitCode === undefined && !this.#allowance?.isSpent) return false;
    this.#limit = timeLimit();
    return true;
  }

  serve(name: string, args: unknown[]): unknown {
    const service = this.#services[name];
    if (!service) throw this.#machine.guestError('TypeError', `The host has no service named ${name}`);
    return service(...(args as never[]));
  }

  resolve(importer: string, specifier: string): string {
    return this.#forGuest(() => this.program.resolve(importer, specifier));
  }

  load(name: string): string {
    const code = this.#forGuest(() => this.program.load(name));
    const bytecode = this.program.has(name) ? undefined : this.#options.compiledPackages?.get(name);
    if (!bytecode) return code;
    // A package has an allowance of its own, so that loading it costs the program nothing.
    const left = this.#allowance?.left;
    this.#allow(LIMITS.processorMs);
    try {
      return loadPackage(this.#machine, { name, code, bytecode }, this.program.namesImportedFrom(name));
    } finally {
      this.#allow(left ?? LIMITS.processorMs);
    }
  }

  #allow(processorMs: number): void {
    this.#allowance = new Allowance(processorMs, this.#onBudget);
  }

  #forGuest(step: () => string): string {
    try {
      return step();
    } catch (error) {
      if (error instanceof ImportError) throw this.#machine.guestError('TypeError', error.message);
      if (error instanceof SourceSyntaxError) throw this.#machine.guestError('SyntaxError', error.message);
      this.#limit ??= this.#limitBehind(error);
      throw this.#machine.guestError('TypeError', String(error));
    }
  }

  #print(entry: ConsoleEntry): boolean {
    return !this.#limit && this.exitCode === undefined && this.console.add(entry);
  }

  #stopAtLimit(): void {
    if (this.#limit) throw new LimitError(this.#limit);
  }

  #limitBehind(error: unknown): LimitReport | undefined {
    if (error instanceof LimitError) return error.report;
    // Only running out of time or memory is fatal, and time is known by now.
    if (this.#machine.engine.guestFailureIn(error)?.isFatal) return memoryLimit();
    if (isHostOverflow(error)) this.#machine.overflowedAt = this.#machine.engine.stackInUse;
    // Code in C that recurses without checking runs off the wasm stack, which traps.
    return isHostOverflow(error) || error instanceof WebAssembly.RuntimeError ? nestingLimit() : undefined;
  }
}
