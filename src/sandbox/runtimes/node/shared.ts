/** What the `node` runtime leaves in `kernel.shared.node`, for Express and the test runner. */

export interface TestHost {
  /** `catcher` returns whether it takes an error that nothing caught, which then fails no test. */
  catchEscapes(catcher: (escape: { kind: 'error' | 'rejection'; reason: unknown }) => boolean): unknown;
  /** Whether this listener on `process` makes such an error an expected one. */
  canExcuse(listener: unknown, listeningFor?: string): boolean;
  environment: Record<string, string | undefined>;
  exit(code?: number): never;
}

export interface NodeRuntime {
  /** What `require` returns, by names without `node:`. */
  modules: Record<string, unknown>;
  globals: Record<string, unknown>;
  /** From then on the test runner decides what an uncaught error means, and when the run ends. */
  runUnderTests(host: TestHost): void;
}
