import { cases } from 'faultline/testing';
import { findTool, lendTool } from './solution.js';

const NAMES = [
  'saw',
  'jigsaw',
  'saw horse',
  'Drill',
  'drill',
  'saw (big)',
  '__proto__',
];

function workshopFrom(any) {
  const names = any.shuffled(NAMES).slice(0, any.of(0, 1, 4, 6, 7));
  return names.map((name) => ({
    name,
    borrower: any.of(null, null, null, null, 'Kofi', 'Mei', 0, ''),
    loans: any.integer(0, 20),
    ...any.of({}, { shelf: 4 }),
  }));
}
const nameFrom = (any) =>
  any.of(...NAMES, ...NAMES, 'anvil', 'constructor', ' saw', '');

cases(
  'finds a tool by its exact name',
  { checks: ['identity'], count: 40 },
  ({ any, call }) => {
    const [tools, name] = [workshopFrom(any), nameFrom(any)];
    call('findTool', findTool, tools, name);
    if (any.chance(0.3)) {
      tools.splice(0, tools.length, ...workshopFrom(any));
      call('findTool', findTool, tools, name);
    }
  },
);

cases(
  'lends or refuses, one request after another',
  { mayChange: true, count: 40, rounds: 'one' },
  ({ any, call, see }) => {
    const tools = workshopFrom(any);
    for (const name of any.list(() => nameFrom(any), { min: 1, max: 3 })) {
      const borrower = tools.find((tool) => tool.name === name)?.borrower;
      const { ok, value, error } = call(
        'lendTool',
        lendTool,
        tools,
        name,
        any.of('Ines', 'Kofi', 0),
      );
      if (ok)
        see('it returns the tool that is in the list', tools.includes(value));
      else
        see(
          "the message contains the tool's name",
          String(error?.message).includes(name),
        );
      if (!ok && (borrower ?? null) !== null)
        see(
          'the message contains the borrower',
          String(error?.message).includes(borrower),
        );
    }
    see('The list of tools afterwards', tools);
  },
);
