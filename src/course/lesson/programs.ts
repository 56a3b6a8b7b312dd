import type { Code } from 'mdast';
import type { Files, RunStatus } from '../../sandbox/types.ts';
import type { BlockAttributes } from '../schemas/blocks.ts';
import type { LessonProgram, LessonSample } from '../types.ts';
import { readAttributes, type Report } from './attributes.ts';
import { fenceLanguage, fenceTitle, hasFlag, pageFences, programFences } from './fences.ts';
import { childBlocks, lineOf, type Element } from './tree.ts';

/** A scenario's code is added to the program's, so either may bring types or JSX. */
function entryOf(...fences: Code[]): string {
  const languages = fences.map(fenceLanguage).join();
  return `main.${languages.includes('ts') ? 'ts' : 'js'}${languages.includes('x') ? 'x' : ''}`;
}

function readPage(element: Element, report: Report, parent?: Element): string | undefined {
  const [page, extra] = pageFences(element, parent);
  if (extra) report(extra, `<${element.name}> has two pages.`, 'Remove one, or mark it as ```html fragment.');
  return page?.value;
}

function requireFences(element: Element, most: number, report: Report): Code[] {
  const fences = programFences(element);
  if (fences.length === 0) {
    const fix = 'Put a ```js fence directly inside it, with each tag on a line of its own.';
    report(element, `<${element.name}> has no program.`, fix);
  } else if (fences.length > most) {
    const message = `<${element.name}> has ${fences.length} programs, and takes at most ${most}.`;
    report(element, message, 'Remove one, or mark it as ```js fragment.');
  }
  return fences;
}

export function readProgram(
  block: LessonProgram['block'],
  element: Element,
  { ends = 'ok', prints, network, differs, runtime }: BlockAttributes<'Example'>,
  report: Report,
): LessonProgram | undefined {
  const [main, ...modules] = requireFences(element, block === 'Order' ? 1 : Infinity, report);
  if (!main) return undefined;
  const entry = entryOf(main);
  const files: Files = { [entry]: main.value };
  for (const fence of modules) {
    const name = fenceTitle(fence);
    if (name && !Object.hasOwn(files, name)) files[name] = fence.value;
    else {
      const fix = 'Name it, as in ```js title="prices.js", or mark it as ```js fragment.';
      report(fence, `A further fence in <${block}> is a module, and needs a name of its own.`, fix);
    }
  }
  const environment = { runtime, html: readPage(element, report) };
  return {
    block,
    line: lineOf(element),
    files,
    entry,
    packages: {},
    ends,
    prints,
    network,
    differs,
    ...environment,
  };
}

/** One program for each fence in each scenario. Those shown side by side have the same `line`. */
export function readTrace(
  element: Element,
  shared: BlockAttributes<'Trace'>,
  report: Report,
): LessonProgram[] {
  const fences = requireFences(element, 2, report);
  const page = readPage(element, report);
  const scenarios = childBlocks(element, 'Scenario');
  return (scenarios.length > 0 ? scenarios : [element]).flatMap((scenario) => {
    const own = scenario === element ? {} : readAttributes('Scenario', scenario, report);
    if (!own) return [];
    const appended = scenario === element ? [] : programFences(scenario, element);
    const html = (scenario === element ? undefined : readPage(scenario, report, element)) ?? page;
    const { ends = 'ok', prints, network, differs, runtime } = { ...shared, ...own };
    const endings = ends.split(' ') as [RunStatus, RunStatus?];
    if (endings.length > Math.max(1, fences.length)) {
      report(scenario, `"${ends}" gives two endings for one program.`, 'Give one.');
    }
    return fences.map((fence, index) => ({
      block: 'Trace' as const,
      line: lineOf(scenario),
      scenario: 'name' in own ? String(own.name) : undefined,
      files: { [entryOf(fence, ...appended)]: [fence, ...appended].map(({ value }) => value).join('\n') },
      entry: entryOf(fence, ...appended),
      runtime,
      html: runtime === 'page' ? html : undefined,
      packages: {},
      ends: endings[index] ?? endings[0],
      prints,
      network,
      differs,
    }));
  });
}

export function readSample(
  element: Element,
  { runtime, exits, prints }: BlockAttributes<'Sample'>,
  report: Report,
): LessonSample | undefined {
  const fences = programFences(element);
  const [checks, shown] = [true, false].map((is) => fences.filter((fence) => hasFlag(fence, 'check') === is));
  if (!shown?.[0] || shown.length > 1 || (checks?.length ?? 0) > 1) {
    const fix = 'Give it one ```js fence, and at most one more marked ```js check.';
    report(element, `<Sample> has ${shown?.length} programs and ${checks?.length} checks.`, fix);
    return undefined;
  }
  return { line: lineOf(element), runtime, source: shown[0].value, check: checks?.[0]?.value, exits, prints };
}
