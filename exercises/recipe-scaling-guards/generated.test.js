import { cases } from 'faultline/testing';
import { scaleRecipe } from './solution.js';

cases(
  'scales or refuses any servings',
  { level: 'easy', checks: ['identity'], count: 140 },
  ({ any, call, see }) => {
    const ingredients = any.list(() => [
      any.of(any.word(), any.word(), 'servings', 'constructor'),
      any.of(any.integer(0, 500), 1 / 3, 7.5),
    ]);
    const servings = any.of(
      any.integer(1, 200),
      any.integer(-5, 300, 1, 200),
      any.of(
        0.5,
        1.000000000001,
        2.5,
        199.5,
        200.5,
        2 ** 32 + 4,
        NaN,
        Infinity,
        -Infinity,
      ),
      any.chance(0.8)
        ? any.otherThan('number')
        : any.of(Symbol('four'), Object(4)),
    );
    const { error } = call(
      'scaleRecipe',
      scaleRecipe,
      Object.fromEntries(ingredients),
      servings,
    );
    if (!error) return;
    const arrived =
      typeof servings === 'number' ? `${servings}` : typeof servings;
    see('the message has the word servings', /servings/i.test(error.message));
    see(`the message has ${arrived}`, error.message.includes(arrived));
  },
);
