import { cases } from 'faultline/testing';
import { findTool, lendTool } from './solution.js';

const NAMES = ['saw', 'jigsaw', 'saw horse', 'Drill', 'drill'];

function workshopFrom(any) {
  const names = any.shuffled(NAMES).slice(0, any.of(0, 1, 3, 4, 5));
  return names.map((name) => ({
    name,
    borrower: any.of(null, null, null, 'Kofi', 'Mei'),
    loans: any.integer(0, 20),
  }));
}
const nameFrom = (any) =>
  any.of(...NAMES, ...NAMES, 'anvil', 'constructor', '');

cases('finds a tool by its exact name', { count: 40 }, ({ any, call }) => {
  call('findTool', findTool, workshopFrom(any), nameFrom(any));
});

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
        any.of('Ines', 'Kofi'),
      );
      if (ok)
        see('it returns the tool that is in the list', tools.includes(value));
      else
        see(
          "the message contains the tool's name",
          String(error?.message).includes(name),
        );
      if (!ok && borrower)
        see(
          'the message contains the borrower',
          String(error?.message).includes(borrower),
        );
    }
    see('The list of tools afterwards', tools);
  },
);
