// The function seems to leave its `try` while an asynchronous handler is still
// working, so `catch` misses the rejection and `finally` runs early.
// @summary Returning without `await`, so that `catch` misses the rejection and
// `finally` runs early.
import { CommandFailedError, UnknownCommandError } from './errors.js';

export async function runCommand(line, commands, typing) {
  if (!line.startsWith('/')) {
    throw new SyntaxError('A command must start with /');
  }
  const [name, ...args] = line.slice(1).split(' ');
  const handler = commands.get(name);
  if (!handler) throw new UnknownCommandError(`No command named ${name}`);

  typing.start();
  try {
    return handler(args);
  } catch (error) {
    throw new CommandFailedError(`/${name} failed`, { cause: error });
  } finally {
    typing.stop();
  }
}
