// Each step has had its turn to fail, but the undos never have. That takes two
// faults in one run.
// @summary Injecting only one fault at a time, so that no undo ever fails.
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
];

for (const [failing, expected] of cases) {
  test(`copes with a fault in ${failing.join(' and ')}`, async () => {
    const { shop, calls, errors } = fakeShop(failing);
    await expect(placeOrder(order, shop)).rejects.toBe(errors[failing[0]]);
    expect(calls).toEqual(expected);
  });
}
