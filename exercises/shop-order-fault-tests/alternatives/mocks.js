// Uses mock functions and runs each failing step twice, with working and with
// failing undos, so the combinations are generated instead of listed.
import { expect, test, vi } from 'vitest';
import { placeOrder } from './subject.js';

const undos = {
  reserve: [],
  charge: ['release H'],
  save: ['refund P', 'release H'],
};

for (const [step, expected] of Object.entries(undos)) {
  test.each([false, true])(`${step} fails; undos fail: %s`, async (broken) => {
    const undone = [];
    const undo = (name) => async (id) => {
      undone.push(`${name} ${id}`);
      if (broken) throw new Error('Undo failed');
    };
    const shop = {
      reserve: vi.fn().mockResolvedValue('H'),
      charge: vi.fn().mockResolvedValue('P'),
      save: vi.fn().mockResolvedValue('O'),
      refund: undo('refund'),
      release: undo('release'),
    };
    const error = new Error('Step failed');
    shop[step].mockRejectedValue(error);
    await expect(placeOrder({}, shop)).rejects.toBe(error);
    expect(undone).toEqual(expected);
  });
}

test('resolves to the result of save', async () => {
  const shop = {
    reserve: async () => 'H',
    charge: async () => 'P',
    save: async () => 'O',
  };
  await expect(placeOrder({}, shop)).resolves.toBe('O');
});
