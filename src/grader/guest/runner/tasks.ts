/** The tree that `describe` and `test` build. Vitest's matchers use some fields of a test, hence their names. */

export type Callback = (...args: unknown[]) => unknown;
export type Mode = 'run' | 'only' | 'skip' | 'todo';
export type HookName = 'beforeAll' | 'afterAll' | 'beforeEach' | 'afterEach' | 'aroundAll' | 'aroundEach';

export interface Fixture {
  value: unknown;
  /** Given as a name and a function that returns the value, not as one that calls `use`. */
  isBuilder: boolean;
  auto?: boolean;
  scope?: string;
  /** The fixture of the same name that this one replaces, and may build on. */
  base?: Fixture;
}

export type Fixtures = ReadonlyMap<string, Fixture>;

export interface Options {
  timeout?: number;
  retry?: number | { count?: number };
  repeats?: number;
  concurrent?: boolean;
  fails?: boolean;
  only?: boolean;
  skip?: boolean;
  todo?: boolean;
  meta?: object;
  fixtures?: Fixtures;
}

export interface Hook {
  fn: Callback;
  timeout?: number;
}

interface BaseTask {
  name: string;
  fullTestName: string;
  mode: Mode;
  options: Options;
}

export interface Suite extends BaseTask {
  type: 'suite';
  suite?: Suite;
  factory?: Callback;
  tasks: Task[];
  hooks: Record<HookName, Hook[]>;
  overrides: Fixtures;
}

export interface Test extends BaseTask {
  type: 'test';
  suite: Suite;
  index: number;
  fn?: Callback;
  /** The function whose parameter names the fixtures, and which parameter that is. */
  signature?: [fn: Callback, position: number];
  meta: object;
  result: { state: 'run' | 'pass' | 'fail' | 'skip'; errors: unknown[] };
  /** Asynchronous assertions that have not settled. */
  promises?: Promise<unknown>[];
  onFinished?: Callback[];
  onFailed?: Callback[];
  hasEnded?: boolean;
  /** In a test of generated cases: the one that is running. */
  caseIndex?: number;
}

export type Task = Suite | Test;

export function createSuite(name: string, mode: Mode, options: Options, suite?: Suite): Suite {
  const hooks = { beforeAll: [], afterAll: [], beforeEach: [], afterEach: [], aroundAll: [], aroundEach: [] };
  const fullTestName = nameWithin(suite, name);
  return { type: 'suite', name, fullTestName, mode, options, suite, tasks: [], hooks, overrides: new Map() };
}

export const nameWithin = (suite: Suite | undefined, name: string): string =>
  suite?.fullTestName ? `${suite.fullTestName} > ${name}` : name;

export const testsIn = (task: Task): Test[] => (task.type === 'test' ? [task] : task.tasks.flatMap(testsIn));

/** The suites around a task, outermost first. */
export const suitesAround = ({ suite }: Task): Suite[] => (suite ? [...suitesAround(suite), suite] : []);

const holdsOnly = (task: Task): boolean =>
  task.mode === 'only' || (task.type === 'suite' && task.tasks.some(holdsOnly));

/** Leaves every test as `run`, `skip` or `todo`, by the marks on it, its suites and its siblings. */
export function resolveModes(suite: Suite, isChosen = true): void {
  const isNarrowed = suite.tasks.some(holdsOnly);
  for (const task of suite.tasks) {
    const runs = isChosen && (isNarrowed ? holdsOnly(task) : true) && /run|only/.test(task.mode);
    if (task.type === 'suite') resolveModes(task, runs);
    if (task.mode !== 'todo') task.mode = runs ? 'run' : 'skip';
  }
}
