// A bad line or an unknown command seems to throw before any promise exists. A
// caller who uses `.catch()` would never see those errors.
// @summary Throwing from a function that is not `async`, so `.catch()` misses
// those errors.
import { CommandFailedError, UnknownCommandError } from './errors.js';

export function runCommand(line, commands, typing) {
  if (!line.startsWith('/')) {
    throw new SyntaxError('A command must start with /');
  }
  const [name, ...args] = line.slice(1).split(' ');
  const handler = commands.get(name);
  if (!handler) throw new UnknownCommandError(`No command named ${name}`);

  typing.start();
  return Promise.try(handler, args)
    .catch((cause) => {
      throw new CommandFailedError(`/${name} failed`, { cause });
    })
    .finally(() => typing.stop());
}
