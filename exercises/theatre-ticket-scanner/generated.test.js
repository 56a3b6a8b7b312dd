import { cases } from 'faultline/testing';
import { scanTicket } from './solution.js';

cases(
  'gives a true message for any ticket',
  { checks: ['order'], throws: [SyntaxError, TypeError], count: 110 },
  ({ any, fake, call }) => {
    const good = JSON.stringify({
      seat: any.text('f12', 'constructor', '$&'),
      ...any.of(
        {},
        { row: 4 },
        { error: 'none', length: 0, hasOwnProperty: 1 },
      ),
    });
    const text = any.of(
      good,
      good,
      ` ${good}\n`,
      JSON.stringify({
        seat: any.of(undefined, null, 0, 7, true, ['F12'], {}),
      }),
      any.of(
        'null',
        '0',
        'false',
        '""',
        '"F12"',
        '[]',
        `[${good}]`,
        JSON.stringify(good),
        `{"__proto__":${good}}`,
        '{"Seat":"F12"}',
      ),
      any.of(
        '',
        ' ',
        'F12',
        'undefined',
        "{'seat': 'F12'}",
        good.slice(0, -1),
        `${good}x`,
        `\uFEFF${good}`,
      ),
    );
    const door = fake.object('door', {
      hasEntered: fake.sync(() => any.chance(0.3)),
      admit: fake.sync(),
    });
    for (let left = any.of(1, 1, 1, 2); left > 0; left--)
      call('scanTicket', scanTicket, text, door);
  },
);
