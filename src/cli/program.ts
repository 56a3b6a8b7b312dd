import { Argument, Command, InvalidArgumentError, Option } from 'commander';
import packageJson from '../../package.json' with { type: 'json' };
import type { RunnerPool } from '../runner/pool.ts';
import { LANGUAGES } from '../sandbox/languages/file-names.ts';
import { RUNTIMES } from '../sandbox/runtimes/choose.ts';
import type { ExitCode } from './errors.ts';

const DEFAULT_PORT = 4321;

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 0 to 65535.');
}

/** Each command is imported only when it runs, so that none pays for the libraries of another. */
export function createProgram(pool: RunnerPool, finish: (code: ExitCode) => void): Command {
  const json = new Option('--json', 'print the result as one JSON value');
  const port = new Option('--port <n>', 'the port; 0 takes any free one')
    .argParser(parsePort)
    .default(DEFAULT_PORT);
  const program = new Command('faultline')
    .description('Run, write, check, grade and host a course on JavaScript error handling.')
    .version(packageJson.version)
    .addHelpText(
      'after',
      '\nExit codes: 0 success; 1 a failed run, test or check; 2 wrong usage or unreadable input.',
    )
    .configureOutput({ outputError: () => undefined })
    .exitOverride();

  program
    .command('run')
    .description('run a program in the sandbox')
    .argument('<file>', 'the program; the files that it imports are read too')
    .option('--trace', 'show every step: calls, throws, unwinding, awaits and timers')
    .addOption(new Option('--runtime <name>', 'give the program a page, or Node').choices(RUNTIMES))
    .addOption(json)
    .action(async (file, options) =>
      finish(await (await import('./commands/run.ts')).run(file, options, pool)),
    );

  program
    .command('test')
    .description('run Vitest-style test files in the sandbox')
    .argument('<paths...>', 'test files, or folders to search for *.test.js and *.spec.js')
    .option('--isolate', 'start every test from a fresh state, as grading does')
    .addOption(json)
    .action(async (paths, options) =>
      finish(await (await import('./commands/test.ts')).test(paths, options, pool)),
    );

  program
    .command('grade')
    .description('grade one answer, with the example, hidden and private tests')
    .argument('<slug>', 'the exercise: the name of its folder')
    .argument('<file>', 'the answer')
    .addOption(json)
    .action(async (slug, file, options) => {
      finish(await (await import('./commands/grade.ts')).grade(slug, file, options, pool));
    });

  program
    .command('check')
    .description('verify the course: its answers, examples and links')
    .argument('[targets...]', 'slugs or lesson files; the whole course by default')
    .option('--mutate', 'also plant bugs in each solution, and report those that the tests miss')
    .addOption(json)
    .action(async (targets, options) => {
      finish(await (await import('./commands/check.ts')).check(targets, options, pool));
    });

  program
    .command('cases')
    .description("show an exercise's generated cases, and which known mistakes they catch")
    .argument('<slug>', 'the exercise: the name of its folder')
    .addOption(json)
    .action(async (slug, options) => (await import('./commands/cases.ts')).cases(slug, options, pool));

  program
    .command('build')
    .description('write the course as a static site')
    .option('--out <dir>', 'the folder to write (default: _site in the course folder)')
    .option('--base <path>', 'the path that the site is served under (default: "base" in the configuration)')
    .action(async (options) => (await import('./commands/build.ts')).build(options));

  program
    .command('serve')
    .description('serve the site on this machine, building it first if needed')
    .addOption(port)
    .action(async (options) => (await import('./commands/serve.ts')).serve(options));

  program
    .command('dev')
    .description('serve the site while you write, and reload it on every save')
    .addOption(port)
    .action(async (options) => (await import('./commands/dev.ts')).dev(options));

  program
    .command('init')
    .description('start a course from a copy of this one')
    .argument('<dir>', 'a new or empty folder')
    .option('--blank', 'start from one sample lesson instead')
    .action(async (dir, options) => (await import('./commands/init.ts')).init(dir, options));

  program
    .command('new')
    .description('add a lesson or an exercise that already passes check')
    .addArgument(new Argument('<type>', 'what to add').choices(['lesson', 'exercise']))
    .argument('<name>', 'its name; a lesson may be given as part/name')
    .addOption(
      new Option('--kind <kind>', 'the kind of exercise (default: write)').choices(['write', 'fix', 'test']),
    )
    .addOption(new Option('--runtime <name>', 'give the exercise a page, or Node').choices(RUNTIMES))
    .addOption(new Option('--language <name>', 'the language of its answer (default: js)').choices(LANGUAGES))
    .option('--lesson <part/name>', 'the lesson that places the exercise (default: the last one)')
    .action(async (type, name, options) => (await import('./commands/new.ts')).create(type, name, options));

  program
    .command('gradebook')
    .description('grade again the work that learners exported')
    .argument('<dir>', 'the folder of exported files')
    .option('--csv <file>', 'also write one row for each learner and exercise, for a spreadsheet')
    .addOption(json)
    .action(async (dir, options) => (await import('./commands/gradebook.ts')).gradebook(dir, options, pool));

  return program;
}
