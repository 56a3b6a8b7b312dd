/** The host's part of Node's module system: `import.meta`, `require` of a file, and Node's wording of a failure. */
import { ImportError } from '../errors.ts';
import { FILE_RUNTIME } from '../failure-points.ts';
import type { Program, ProgramOptions } from '../host/program.ts';
import { needsCompiler } from '../languages/file-names.ts';
import { PreparedFile, type SourcePass } from '../transform/prepared-file.ts';
import { isNodeModule } from './choose.ts';

/** Where a program's files seem to be. */
const FOLDER = '/app';

function unsupported(target: string, modules: ReadonlySet<string>): string {
  const names = [...modules].filter((name) => name.startsWith('node:')).map((name) => name.slice(5));
  return `The module ${target} is not supported in the sandbox. Its Node modules are: ${names.sort().join(', ')}.`;
}

const fillImportMeta: SourcePass = ({ file, ast, edits }) => {
  const filename = `${FOLDER}/${file}`;
  const meta = { dirname: filename.replace(/\/[^/]*$/, ''), filename, url: `file://${encodeURI(filename)}` };
  const [first] = ast.body;
  if (first && ast.sourceType === 'module')
    edits.insert(first.start, `({}).constructor.assign(import.meta,${JSON.stringify(meta)});`);
};

export function withNodeImports(options: ProgramOptions, modules: ReadonlySet<string>): ProgramOptions {
  const { files, packages = {} } = options;
  return {
    ...options,
    passFor(file) {
      const pass = options.passFor?.(file);
      if (!files[file]?.includes('import.meta')) return pass;
      return (context) => [fillImportMeta, pass].forEach((each) => each?.(context));
    },
    refuseImport(importer, target) {
      const isThere = modules.has(target) || Object.hasOwn(files, target) || Object.hasOwn(packages, target);
      if (isNodeModule(target)) return isThere ? undefined : unsupported(target, modules);
      const refusal = options.refuseImport?.(importer, target);
      if (refusal || isThere) return refusal;
      const isFile = !new RegExp(`['"]${target.replace(/\W/g, '\\$&')}['"]`).test(files[importer] ?? '');
      const missing = isFile ? `module '${FOLDER}/${target}'` : `package '${target}'`;
      return `Cannot find ${missing} imported from ${FOLDER}/${importer}`;
    },
  };
}

/** A file as a script that hands the runtime its CommonJS function. Throws `ImportError`. */
export function commonJsScript(
  program: Program,
  { files, passFor, compiler }: ProgramOptions,
  file: string,
): string {
  const source = files[file];
  if (source === undefined)
    throw new ImportError(`The sandbox cannot require the package ${file}. Load it with import.`);
  const define = `${FILE_RUNTIME}Define`;
  if (file.endsWith('.json')) return `${define}(${JSON.stringify(source)})`;
  const wrap: SourcePass = (context) => {
    const { ast, edits } = context;
    if (ast.sourceType === 'module')
      throw new ImportError(
        `The sandbox cannot require ${file}, which is an ES module. Load it with import.`,
      );
    const parameters = `exports,require,module,__filename,__dirname,${FILE_RUNTIME}`;
    edits.insert(ast.body[0]?.start ?? 0, `${define}(function(${parameters}){`);
    passFor?.(file)?.(context);
  };
  const prepared = new PreparedFile(file, source, 'auto', {
    pass: wrap,
    compiler: needsCompiler(file) ? compiler : undefined,
  });
  program.prepared.set(file, prepared);
  return `${prepared.code}\n},${FILE_RUNTIME}Open(${JSON.stringify(file)},${prepared.table.slotCount}))`;
}
