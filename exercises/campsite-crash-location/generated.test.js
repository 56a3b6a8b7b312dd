import { cases } from 'faultline/testing';
import { crashLocation } from './solution.js';

const OURS = [
  'stay.js',
  'checkout/card.js',
  'app/main.js',
  'vendor/map-2.min.js',
  'Pitch.mjs?v=3',
  '@camp/ui.js',
  '(shop)/page.js',
  'tent%20hire.js#top',
  'node_modules/map.js',
  'go.js?at=12:30&to=https://camp.example/app/pay.js',
].map((path) => `https://camp.example/app/${path}`);
const OTHERS = [
  'https://camp.example/vendor/dates.js',
  'https://camp.example/vendor/app/dates.js',
  'https://camp.example/app.js',
  'https://camp.example/apps/list.js',
  'https://camp.example/App/main.js',
  'http://camp.example/app/main.js',
  'https://camp.example:8443/app/main.js',
  'https://camp-example/app/main.js',
  'https://cdn.camp.example/app/main.js',
  'https://ads.example/t.js?from=https://camp.example/app/main.js',
];
const CHROME = {
  headings: [
    ['TypeError: No pitch'],
    ['Error'],
    ['Error: Closed', 'at 12:30:45'],
  ],
  frames: [
    (at) => `    at book (${at})`,
    (at) => `    at ${at}`,
    (at) => `    at async Stay.save [as pay] (${at})`,
    (at) => `    at async ${at}`,
    (at) => `    at new BookingError (${at})`,
    (at) => `    at Object.<anonymous> (${at})`,
  ],
  builtIn: '    at Array.map (<anonymous>)',
};
const FIREFOX_AND_SAFARI = {
  headings: [[]],
  frames: [
    (at) => `book@${at}`,
    (at) => `@${at}`,
    (at) => `async*book/<@${at}`,
    (at) => `global code@${at}`,
    (at) => `BookingError@${at}`,
    (at) => at,
  ],
  builtIn: 'map@[native code]',
};

cases('finds our frame in any stack', { count: 120 }, ({ any, call }) => {
  const { headings, frames, builtIn } = any.of(CHROME, FIREFOX_AND_SAFARI);
  const frameIn = (urls) =>
    any.of(...frames)(
      `${any.of(...urls)}:${any.integer(1, 12000)}:${any.integer(1, 120)}`,
    );
  const other = () => (any.chance(0.2) ? builtIn : frameIn(OTHERS));
  const lines = [
    ...any.of(...headings),
    ...any.list(other, { max: any.of(1, 1, 2, 2, 2, 14, 70) }),
    ...any.list(() => frameIn(any.of(OURS, OURS, OTHERS)), { max: 3 }),
    ...any.of([], ['']),
  ];
  const stack = any.chance(0.03) ? undefined : lines.join('\n');
  call('crashLocation', crashLocation, stack);
});
