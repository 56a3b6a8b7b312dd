import { codedError } from '../errors.ts';
import { process } from '../process/process.ts';

interface Option {
  type: 'string' | 'boolean';
  short?: string;
  multiple?: boolean;
  default?: unknown;
}

interface Config {
  args?: string[];
  options?: Record<string, Option>;
  strict?: boolean;
  allowPositionals?: boolean;
}

const refusal = (code: string, message: string): Error =>
  codedError(TypeError, `ERR_PARSE_ARGS_${code}`, message);

function checkUse(
  written: string,
  name: string,
  option: Option | undefined,
  value: string | undefined,
  hint: string,
): void {
  if (!option) throw refusal('UNKNOWN_OPTION', `Unknown option '${written}'${hint}`);
  const usage = `${option.short ? `-${option.short}, ` : ''}--${name}`;
  if (option.type === 'string' && value === undefined)
    throw refusal('INVALID_OPTION_VALUE', `Option '${usage} <value>' argument missing`);
  if (option.type === 'boolean' && value !== undefined)
    throw refusal('INVALID_OPTION_VALUE', `Option '${usage}' does not take an argument`);
}

export function parseArgs({
  args = process.argv.slice(2),
  options = {},
  strict = true,
  allowPositionals = !strict,
}: Config = {}): object {
  const values: Record<string, unknown> = Object.create(null);
  const positionals: string[] = [];
  const left = [...args];
  const addPositional = (argument: string): void => {
    if (!allowPositionals)
      throw refusal(
        'UNEXPECTED_POSITIONAL',
        `Unexpected argument '${argument}'. This command does not take positional arguments`,
      );
    positionals.push(argument);
  };

  for (let argument = left.shift(); argument !== undefined; argument = left.shift()) {
    const [, written, rest] = /^(--[^=]+)(?:=(.*))?$/.exec(argument) ?? /^(-[^-])(.+)?$/.exec(argument) ?? [];
    if (!written) {
      (argument === '--' ? left.splice(0) : [argument]).forEach(addPositional);
      continue;
    }
    const isShort = !written.startsWith('--');
    const bare = written.replace(/^--?/, '');
    const name = (isShort && Object.keys(options).find((key) => options[key]?.short === bare)) || bare;
    const option = Object.hasOwn(options, name) ? options[name] : undefined;
    const isGroup = isShort && rest !== undefined && option?.type !== 'string';
    if (isGroup) left.unshift(`-${rest}`);
    const value = isGroup ? undefined : (rest ?? (option?.type === 'string' ? left.shift() : undefined));
    const hint = `. To specify a positional argument starting with a '-', place it at the end of the command after '--', as in '-- "${written}"`;
    if (strict) checkUse(written, name, option, value, allowPositionals ? hint : '');
    values[name] = option?.multiple
      ? [...((values[name] as unknown[]) ?? []), value ?? true]
      : (value ?? true);
  }
  for (const [name, option] of Object.entries(options))
    if (option.default !== undefined) values[name] ??= option.default;
  return { values, positionals };
}
