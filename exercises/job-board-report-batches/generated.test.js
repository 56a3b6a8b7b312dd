import { cases } from 'faultline/testing';
import { createReporter } from './solution.js';

const options = {
  checks: ['time'],
  throwsSync: false,
  result: () => {},
  count: 30,
};

const ERRORS = [
  ['Error', 'No salary'],
  ['Error', 'no salary'],
  ['TypeError', 'No salary'],
  ['Error', ''],
  ['Error', 'constructor'],
  ['Error', '404'],
];

const errorOf = ([name, message]) =>
  Object.assign(new Error(message), { name });

cases(
  'batches any run of reports',
  options,
  async ({ any, fake, call, see, sleep }) => {
    const posted = [];
    const post = fake.async(
      'post',
      (entries) => void posted.push([entries, JSON.stringify(entries)]),
      {
        delay: [100, 2500],
        fails: 0.4,
      },
    );
    const beacon = fake.sync('beacon', () => any.boolean(), {
      fails: false,
      args: (text) => [
        typeof text === 'string' ? JSON.parse(text) : 'not a string',
      ],
    });
    const reporter = createReporter({ post, beacon });
    const { report, leave } = reporter;
    const repeated = Object.assign(errorOf(ERRORS[0]), {
      count: 5,
      code: 'E1',
    });
    for (let left = any.integer(2, 9); left > 0; left--) {
      if (any.chance(0.25)) call('leave', leave);
      else if (any.chance(0.15)) {
        for (let page = any.integer(9, 12); page > 0; page--)
          report(new Error(`Page ${page}`));
      } else
        call(
          'report',
          report,
          any.chance(0.4) ? repeated : errorOf(any.of(...ERRORS)),
        );
      if (any.boolean()) await sleep(any.of(310, 310, 1995, 2005));
    }
    await sleep(7000);
    see(
      'no batch changes after it is posted',
      posted.every(([entries, text]) => JSON.stringify(entries) === text),
    );
  },
);

cases(
  'gives each reporter a timer of its own',
  { ...options, count: 5, rounds: 'one' },
  async ({ any, fake, call, sleep }) => {
    const reporters = ['first', 'second'].map((name) =>
      createReporter({
        post: fake.async(`the ${name} reporter's post`),
        beacon: () => true,
      }),
    );
    for (const { report } of reporters) {
      call('report', report, new Error(any.word()));
      await sleep(300);
    }
    const { report, leave } = any.of(...reporters);
    call('leave', leave);
    call('report', report, new Error(any.word()));
    await sleep(3000);
  },
);

const GAPS = [
  '',
  ':',
  ': ',
  ' ',
  '|',
  '::',
  '-',
  '_',
  '/',
  ',',
  ';',
  '#',
  '\n',
  '\t',
  '\0',
];
const LONG = 'No salary. '.repeat(100);
const NEAR_TWINS = [
  ...GAPS.map((gap) => [
    ['Error', `db${gap}down`],
    [`Error${gap}db`, 'down'],
  ]),
  [
    ['Error', 'down'],
    ['Error', 'down '],
  ],
  [
    ['Error', 'Page 2'],
    ['Error', 'Page 1'],
  ],
  [
    ['Error', `${LONG}1`],
    ['Error', `${LONG}2`],
  ],
  [
    ['constructor', 'name'],
    ['Error', '__proto__'],
  ],
];

cases(
  'tells apart errors that are nearly the same',
  { ...options, count: 1, rounds: 'one' },
  async ({ fake, sleep }) => {
    const { report } = createReporter({
      post: fake.async('post', { fails: false }),
      beacon: () => true,
    });
    for (const pair of NEAR_TWINS) {
      for (const each of pair) report(errorOf(each));
      await sleep(2500);
    }
  },
);

cases(
  'counts a flood, and an error that post itself reports',
  { ...options, count: 6, rounds: 'one' },
  async ({ any, fake, call, sleep }) => {
    const echoes = [new Error(any.of('No salary', 'Offline'))];
    const post = fake.async(
      'post',
      () => {
        if (echoes.length > 0) call('report', report, echoes.pop());
      },
      { fails: false },
    );
    const { report } = createReporter({ post, beacon: () => true });
    const error = new Error('No salary');
    for (let left = any.of(1, 1100); left > 0; left--) report(error);
    await sleep(7000);
  },
);
