import { cases } from 'faultline/testing';
import { scaleRecipe } from './solution.js';

cases(
  'scales or refuses any servings',
  { level: 'easy', count: 120 },
  ({ any, call, see }) => {
    const ingredients = any.list(() => [
      any.word(),
      any.of(any.integer(0, 500), 0.125, 7.5),
    ]);
    const servings = any.of(
      any.integer(1, 200),
      any.integer(-5, 300, 1, 200),
      any.of(
        0.5,
        1.001,
        2.5,
        199.5,
        200.5,
        2 ** 32 + 4,
        NaN,
        Infinity,
        -Infinity,
      ),
      any.otherThan('number'),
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
