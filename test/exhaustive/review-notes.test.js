import { afterAll, expect, test } from 'vitest';
import { loadCourse } from '../../src/course/load-course.ts';
import { packageRoot } from '../../src/package-root.ts';
import { createNodeRunner } from '../../src/runner/node.ts';

/** Examples that show a fault on purpose: for each lesson and kind, how each noted line begins. */
const TRUE_IN_LESSONS = {
  'try-catch-finally/throw': { 'non-error': ["throw 'The guard is open'"] },
  'try-catch-finally/finally': { 'finally-exit': ['return bound'] },
  'designing-errors/cause': {
    'lost-cause': ['throw new Error(`Could not load manifest'],
    'non-error': ["throw 'PAPER_OUT'"],
  },
  'designing-errors/errors-as-values': { 'non-error': ['throw 0'] },
  'async-errors/async-and-await': {
    'floating-promise': ['upload(file)', 'resume(', 'guests.forEach(async', 'dimLights()'],
  },
  'async-errors/unhandled-rejections': { 'floating-promise': ['countMessage()', 'sync.finally('] },
  'production/global-handlers': { 'floating-promise': ["fetch('/api/offline'", 'Promise.reject('] },
  'production/testing-error-paths': { 'lost-cause': ["if (error.code !== 'ALREADY_VOTED') throw"] },
  'production/project-error-reporter': { 'floating-promise': ["fetch('/api/offline'", 'Promise.reject('] },
  'reference/error-messages': { 'floating-promise': ['save()'] },
  'reference/myths': { 'floating-promise': ['load()', 'Promise.reject('] },
};

/** Each drops a failed report with `.catch(() => {})`, and has no comment to say that this is meant. */
const EMPTY_CATCH_IN_ALTERNATIVES = [
  'job-board-report-batches/alternatives/array.js',
  'reporter-1-global-capture/alternatives/class-and-signal.js',
  'reporter-2-redux-context/alternatives/async-watcher.js',
  'reporter-3-redact-and-limit/alternatives/map-of-fingerprints.js',
  'reporter-4-batched-delivery/alternatives/callbacks-and-timers.js',
  'survey-early-errors/alternatives/chain.js',
  'survey-early-errors/alternatives/promise-try.js',
];

const { lessons, exercises } = await loadCourse(packageRoot);

const runner = createNodeRunner();
afterAll(() => runner.stop());

/** Each file is `{ file, source }`, and the name gives its language. */
async function notesOn(files) {
  const found = [];
  for (const { file, source, place } of files)
    for (const { kind, line } of await runner.review(source, file))
      found.push({ place, kind, code: source.split('\n')[line - 1].trim() });
  return found;
}

test('no solution, alternative or variant gets a false note', async () => {
  const answers = [...exercises.values()].flatMap(
    ({ slug, language = 'js', solution, alternatives, variants }) =>
      [{ file: `solution.${language}`, source: solution }, ...alternatives, ...variants].map(
        ({ file, source }) => ({ file: `solution.${language}`, source, place: `${slug}/${file}` }),
      ),
  );
  const notes = await notesOn(answers);
  const isTrue = ({ place, kind }) => kind === 'empty-catch' && EMPTY_CATCH_IN_ALTERNATIVES.includes(place);
  expect(notes.filter((note) => !isTrue(note))).toEqual([]);
});

test.each(lessons)(
  '$id gets notes on its deliberate faults, and no others',
  async ({ id, programs, samples }) => {
    const sources = [
      ...programs.flatMap(({ files }) => Object.entries(files).map(([file, source]) => ({ file, source }))),
      ...samples.map(({ source }) => ({ file: 'main.jsx', source })),
    ];
    const listed = TRUE_IN_LESSONS[id] ?? {};
    const found = (await notesOn(sources)).map(
      ({ kind, code }) => `${kind}: ${listed[kind]?.find((start) => code.startsWith(start)) ?? code}`,
    );
    const expected = Object.entries(listed).flatMap(([kind, starts]) =>
      starts.map((start) => `${kind}: ${start}`),
    );
    expect(new Set(found)).toEqual(new Set(expected));
  },
);
