// Uses `Promise.try` and explicit `Promise.reject` calls instead of `async`,
// which fits code that is already written as chains.
import { CommandFailedError, UnknownCommandError } from './errors.js';

export function runCommand(line, commands, typing) {
  if (line[0] !== '/') return Promise.reject(new SyntaxError('Not a command'));
  const [name, ...args] = line.slice(1).split(' ');
  if (!commands.has(name)) return Promise.reject(new UnknownCommandError(name));
  typing.start();
  return Promise.try(commands.get(name), args)
    .catch((cause) => {
      throw new CommandFailedError(name, { cause });
    })
    .finally(() => typing.stop());
}
