import { Intrinsics, JSException, QuickJS } from 'quickjs-wasi';
import { LIMITS } from '../limits.ts';
import { asValue, QuickJsEngine } from './quickjs.ts';
import type { Engine, EngineHooks } from './types.ts';

/** An engine made `for-images` must load one before it does anything else. */
export async function createEngine(
  wasm: WebAssembly.Module,
  hooks: EngineHooks,
  purpose: 'fresh' | 'for-images',
): Promise<Engine> {
  let engine: QuickJsEngine | undefined = undefined;
  const vm = await QuickJS.create({
    wasm,
    intrinsics: Intrinsics.ALL & ~(Intrinsics.DOM_EXCEPTION | Intrinsics.ATOB_BTOA | Intrinsics.PERFORMANCE),
    memoryLimit: LIMITS.memoryBytes,
    maxStackSize: LIMITS.stackBytes,
    timezoneOffset: 0,
    moduleLoader: { normalize: hooks.resolveModule, load: hooks.loadModule },
    interruptHandler() {
      const mustStop = hooks.shouldInterrupt();
      engine?.growAhead();
      return mustStop;
    },
    onUnhandledRejection(promise, reason, isHandled) {
      try {
        hooks.onRejection(asValue(promise), asValue(reason), isHandled);
      } catch (error) {
        // Out of stack or time. Throwing here would cut through the engine, which meets the same limit by itself.
        if (!(error instanceof JSException)) throw error;
      }
    },
    wasi: (memory) => ({
      clock_time_get(_clock: number, _precision: bigint, result: number): number {
        const nanoseconds = BigInt(Math.floor(engine ? hooks.now() : 0)) * 1_000_000n;
        new DataView(memory.buffer).setBigUint64(result, nanoseconds, true);
        return 0;
      },
    }),
  });
  engine = new QuickJsEngine(vm, hooks);
  if (purpose === 'for-images') engine.adoptBridge();
  return engine;
}
