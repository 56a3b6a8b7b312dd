// A handler that rejects is dealt with, but one that throws straight away gets
// past you. Is it called before your error handling is in place?
// @summary Using `Promise.resolve(handler(args))`, so a synchronous throw skips
// the wrapping and the cleanup.
import { CommandFailedError, UnknownCommandError } from './errors.js';

export async function runCommand(line, commands, typing) {
  if (!line.startsWith('/')) {
    throw new SyntaxError('A command must start with /');
  }
  const [name, ...args] = line.slice(1).split(' ');
  const handler = commands.get(name);
  if (!handler) throw new UnknownCommandError(`No command named ${name}`);

  typing.start();
  return Promise.resolve(handler(args))
    .catch((cause) => {
      throw new CommandFailedError(`/${name} failed`, { cause });
    })
    .finally(() => typing.stop());
}
