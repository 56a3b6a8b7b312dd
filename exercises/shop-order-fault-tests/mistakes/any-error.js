// Your tests accept any rejection. Check that it is the very error of the step
// that failed.
// @summary Accepting any rejection, so that an undo's error can replace the
// step's.
import { expect, test } from 'vitest';
import { placeOrder } from './subject.js';

const order = { item: 'kettle' };
const reserve = ['reserve', order];
const charge = ['charge', order];
const save = ['save', order];
const refund = ['refund', 'result of charge'];
const release = ['release', 'result of reserve'];

function fakeShop(failing = []) {
  const calls = [];
  const shop = {};
  const errors = {};
  for (const name of ['reserve', 'charge', 'save', 'refund', 'release']) {
    errors[name] = new Error(`Injected at ${name}`);
    shop[name] = async (argument) => {
      calls.push([name, argument]);
      if (failing.includes(name)) throw errors[name];
      return `result of ${name}`;
    };
  }
  return { shop, calls, errors };
}

test('reserves, charges and saves', async () => {
  const { shop, calls } = fakeShop();
  expect(await placeOrder(order, shop)).toBe('result of save');
  expect(calls).toEqual([reserve, charge, save]);
});

const cases = [
  [['reserve'], [reserve]],
  [['charge'], [reserve, charge, release]],
  [['save'], [reserve, charge, save, refund, release]],
  [
    ['charge', 'release'],
    [reserve, charge, release],
  ],
  [
    ['save', 'refund'],
    [reserve, charge, save, refund, release],
  ],
];

for (const [failing, expected] of cases) {
  test(`copes with a fault in ${failing.join(' and ')}`, async () => {
    const { shop, calls, errors } = fakeShop(failing);
    await expect(placeOrder(order, shop)).rejects.toThrow();
    expect(calls).toEqual(expected);
  });
}
