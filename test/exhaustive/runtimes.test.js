// A learner's way through each runtime and language, in a course made from the templates of `new exercise`.
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { BUDGETS, firstVerdict, placed } from '../../bench/browser/downloads.ts';
import { buildSite } from '../../src/build/build-site.ts';
import { loadCourse } from '../../src/course/load-course.ts';
import { button, exerciseOn, press, setCode } from '../browser/support/actions.js';
import { base } from '../browser/support/sites.js';
import { serveFolder } from '../browser/support/static-server.js';
import { patiently, useBrowser } from '../browser/support/use-site.js';
import { faultline } from '../support/command-line.js';
import { courseWith, lesson } from '../support/course-folder.js';

const fence = (language, code) => `\`\`\`${language}\n${code}\n\`\`\``;
const example = (attributes, ...fences) => `<Example ${attributes}>\n${fences.join('\n')}\n</Example>`;

/** Each has a lesson of its own, whose example prints "Total 42". */
const TOPICS = {
  form: {
    options: ['--runtime', 'page'],
    example: example(
      'runtime="page"',
      fence('js', "console.log(document.querySelector('p').textContent, 42);"),
      fence('html', '<p>Total</p>'),
    ),
  },
  boundary: {
    options: ['--language', 'jsx'],
    example: example(
      'runtime="page"',
      fence(
        'jsx',
        `import { createRoot } from 'react-dom/client';
createRoot(document.body).render(<p ref={(p) => console.log(p.textContent, 42)}>Total</p>);`,
      ),
    ),
  },
  route: {
    options: ['--runtime', 'node'],
    example: example(
      'runtime="node"',
      fence(
        'js',
        `import express from 'express';
const server = express().get('/', (request, response) => response.send('Total')).listen(3000);
console.log(await (await fetch('http://localhost:3000/')).text(), 42);
server.close();`,
      ),
    ),
  },
  typed: {
    options: ['--language', 'ts'],
    example: example('', fence('ts', "const total: number = 42;\nconsole.log('Total', total);")),
  },
};

const browser = useBrowser();
const root = courseWith(
  Object.fromEntries(
    Object.entries(TOPICS).map(([slug, topic], index) => [
      `lessons/basics/${slug}.mdx`,
      lesson(topic.example, `order: ${index + 2}`),
    ]),
  ),
);
const folder = join(root, '_site');
let course, server;

beforeAll(async () => {
  for (const [slug, { options }] of Object.entries(TOPICS))
    await faultline(root, 'new', 'exercise', slug, '--lesson', `basics/${slug}`, ...options);
  await buildSite({ root, out: folder, base });
  course = await loadCourse(root);
  server = await serveFolder(folder, { base });
});
afterAll(() => server?.close());

async function open(slug) {
  const page = await browser.newPage();
  await page.goto(`${server.url}basics/${slug}/`);
  return { page, exercise: exerciseOn(page, slug), ...course.exercises.get(slug) };
}

async function expectToPass(exercise, solution) {
  await setCode(exercise, solution);
  await press(exercise, 'Submit');
  expect(await exercise.getAttribute('data-state')).toBe('passed');
}

const extrasIn = (urls) =>
  urls.filter((url) => /_faultline\/(runtime|languages|typescript|package)/.test(url));

const shows = (block, text) => expect.poll(() => block.innerText(), patiently).toContain(text);

test.each([
  [
    'form',
    'input.value',
    'inptu.value',
    'ReferenceError: inptu is not defined',
    '<button>Save</button>.click()',
  ],
  [
    'boundary',
    'this.props',
    'this.prop',
    "TypeError: Cannot read properties of undefined (reading 'children')",
    'render(<Boundary>Sunny</Boundary>)',
  ],
  [
    'route',
    'request.params',
    'reqest.params',
    'ReferenceError: reqest is not defined',
    "fetch('http://localhost:",
  ],
])(
  'in the %s exercise a typo is named and traced in the learner’s own code, and the fix passes',
  async (slug, right, typo, error, step) => {
    const { page, exercise, solution } = await open(slug);
    const answer = solution.replace(right, typo);
    const line = answer.split('\n').findIndex((each) => each.includes(typo)) + 1;
    await setCode(exercise, answer);
    await press(exercise, 'Submit');
    await shows(exercise, `Line ${line} threw ${error}`);
    await shows(exercise.locator('.fl-story').first(), step);

    await button(exercise, 'Step through this test').first().click();
    const player = exercise.locator('.fl-player');
    const spoken = player.locator('[aria-live="polite"]');
    await expect.poll(() => spoken.textContent(), patiently).toMatch(/^Step 1 of/);
    const count = Number(/of (\d+)/.exec(await spoken.textContent())[1]);
    const sentences = [];
    for (let index = 1; index <= count; index++) {
      await expect.poll(() => spoken.textContent(), patiently).toContain(`Step ${index} of`);
      sentences.push(await spoken.textContent());
      if (sentences.at(-1).includes(`asks, and throws ${error}`))
        expect(await player.locator('[aria-current="step"]').first().textContent()).toContain(typo);
      // The example test is shown too, since the learner can read it.
      expect(await player.textContent()).not.toMatch(/node_modules|react-dom|runtime-|hidden\.test/);
      await page.keyboard.press('ArrowRight');
    }
    expect(sentences.find((each) => each.includes(`asks, and throws ${error}`))).toContain(`line ${line}.`);
    await page.keyboard.press('Escape');

    await expectToPass(exercise, solution);
    await shows(
      exercise,
      { form: 'Nothing awaits a listener', boundary: 'for rendering', route: 'One handler after the routes' }[
        slug
      ],
    );
    expect(page.errors).toEqual([]);
  },
);

test('a TypeScript answer fails on a type error, then on a generated case, and passes with a review note', async () => {
  const { page, exercise, solution } = await open('typed');
  const failed = exercise.locator('.fl-test[data-status="fail"]').first();
  await press(exercise, 'Submit');
  await shows(failed, "Line 6: 'error' is of type 'unknown'.");

  await setCode(exercise, solution.replace('String(error)', 'String(error || null)'));
  await press(exercise, 'Submit');
  await shows(failed, 'failureOf gave the wrong result');

  await expectToPass(
    exercise,
    `${solution}export function quietly(task: () => void): void { try { task(); } catch {} }`,
  );
  await shows(exercise, 'Line 9');
  expect(page.errors).toEqual([]);
});

test.each(Object.keys(TOPICS))(
  'the %s lesson fetches no runtime, compiler or package until it is used',
  async (slug) => {
    const { page } = await open(slug);
    await page.waitForLoadState('networkidle');
    expect(extrasIn(page.requested)).toEqual([]);
    await press(page.locator('fl-program'), 'Run');
    await expect.poll(() => extrasIn(page.requested), patiently).not.toEqual([]);
  },
);

test('a plain exercise fetches none of this, and a React one at most 500 KB more', async () => {
  const site = { browser: browser.browser(), folder, url: server.url };
  const plain = await firstVerdict(site, placed(course, 'shut-door'), 'desktop');
  const react = await firstVerdict(site, placed(course, 'boundary'), 'desktop');
  expect(extrasIn(plain.urls)).toEqual([]);
  expect(extrasIn(react.urls).join()).toMatch(/runtime-page/);
  expect(react.kb - plain.kb).toBeLessThanOrEqual(BUDGETS.reactExtraKb);
});

test('with the server stopped, every example runs and every exercise can be passed', async () => {
  const own = await serveFolder(folder, { base });
  let stopped;
  const stop = () => (stopped ??= own.close());
  onTestFinished(stop);
  const page = await browser.newPage({ serviceWorkers: 'allow' });
  await page.goto(own.url);
  await expect
    .poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state), { timeout: 90_000 })
    .toBe('activated');
  await stop();

  for (const slug of Object.keys(TOPICS)) {
    await page.goto(`${own.url}basics/${slug}/`);
    const block = page.locator('fl-program');
    const source = await block.evaluate(
      async (element) => (await customElements.whenDefined('fl-program')) && element.fields[0].value,
    );
    await setCode(block, source.replace('42', '43'));
    await press(block, 'Run');
    await expect
      .poll(() => block.locator('.fl-console').first().textContent(), patiently)
      .toContain('Total 43');
    await expectToPass(exerciseOn(page, slug), course.exercises.get(slug).solution);
  }
  expect(page.errors).toEqual([]);
}, 300_000);
