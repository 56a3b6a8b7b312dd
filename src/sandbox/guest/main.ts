/** The runtime that turns bare QuickJS into something like a browser. It runs once; every run starts from a copy. */
import { expose } from './bridge.ts';
import { installConsole } from './console/console.ts';
import { installFunctionSource, nameBuiltins } from './errors/builtins.ts';
import './errors/error-lines.ts';
import { installJson } from './errors/json.ts';
import './errors/rejections.ts';
import { installStacks } from './errors/stack.ts';
import './kernel.ts';
import { installBuiltinFixes } from './language/builtin-fixes.ts';
import { setTimeOrigin } from './loop.ts';
import { installRandom, seedRandom } from './random.ts';
import { installIntl } from './web/intl.ts';
import { installWindow } from './web/window.ts';

installStacks();
installJson();
installFunctionSource();
installRandom();
installBuiltinFixes();
installIntl();
nameBuiltins();
installConsole();
installWindow();

expose({
  goLive(epoch: number, seed: number): void {
    setTimeOrigin(epoch);
    seedRandom(seed);
  },
  /** Recursion through a getter, which takes much of the host's stack for each byte of the engine's. */
  exhaustStack(): void {
    const bottomless = {
      get depth(): number {
        return this.depth;
      },
    };
    try {
      void bottomless.depth;
    } catch {
      // The engine stopped it before the host had to.
    }
  },
  makeError: (type: string, message: string) =>
    new (type === 'SyntaxError' ? SyntaxError : TypeError)(message),
});
