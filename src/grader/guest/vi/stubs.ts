import { ENV_FLAGS } from '../../protocol.ts';
import { UnsupportedError } from '../errors.ts';
import { refuse, state } from '../runner/state.ts';

export const environment: Record<string, string | undefined> = {
  NODE_ENV: 'test',
  MODE: 'test',
  VITEST: 'true',
  BASE_URL: '/',
  DEV: '1',
  PROD: '',
  SSR: 'document' in globalThis ? '' : '1',
};

const asVariable = (name: string, value: unknown): string =>
  ENV_FLAGS.includes(name) ? (value ? '1' : '') : String(value);

/** Replaces properties of one object, and can put back what was there at first. */
function createStubs(target: object): {
  originals: Map<PropertyKey, unknown>;
  stub(key: PropertyKey, value: unknown): void;
  unstub(): void;
} {
  const originals = new Map<PropertyKey, PropertyDescriptor | undefined>();
  return {
    originals,
    stub(key, value) {
      if (!originals.has(key)) originals.set(key, Object.getOwnPropertyDescriptor(target, key));
      Object.defineProperty(target, key, { value, writable: true, configurable: true, enumerable: true });
    },
    unstub() {
      for (const [key, original] of originals) {
        if (original) Object.defineProperty(target, key, original);
        else Reflect.deleteProperty(target, key);
      }
      originals.clear();
    },
  };
}

const globals = createStubs(globalThis);
const variables = createStubs(environment);

export const stubbedGlobalCount = (): number => globals.originals.size;

/** The language's own objects are frozen while an answer is graded. */
export function refuseFrozen(caller: string, target: unknown, key: PropertyKey): void {
  const own = state.settings.answer && target ? Object.getOwnPropertyDescriptor(target, key) : undefined;
  if (own?.configurable !== false) return;
  refuse(
    new UnsupportedError(
      `${caller} cannot replace ${String(key)}, which is frozen while an answer is graded. Pass the answer a fake instead.`,
    ),
  );
}

export const stubActions = {
  stubGlobal(name: PropertyKey, value: unknown): void {
    refuseFrozen('vi.stubGlobal', globalThis, name);
    globals.stub(name, value);
  },
  unstubAllGlobals: globals.unstub,
  stubEnv: (name: string, value: unknown) =>
    variables.stub(name, value === undefined ? value : asVariable(name, value)),
  unstubAllEnvs: variables.unstub,
};
