import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { buildSite } from '../../src/build/build-site.ts';
import {
  codeIn,
  exerciseOn,
  openEditor,
  press,
  setCode,
  suggestionsFor,
} from '../browser/support/actions.js';
import { base } from '../browser/support/sites.js';
import { serveFolder } from '../browser/support/static-server.js';
import { patiently, useBrowser } from '../browser/support/use-site.js';
import { faultline } from '../support/command-line.js';
import { courseWith, lesson } from '../support/course-folder.js';

const EXAMPLES = `<Example ends="uncaught">
\`\`\`tsx
const user: { name?: string } = {};
console.log(<p>{user.name!.length}</p>);
\`\`\`
</Example>

<Example runtime="page">
\`\`\`html
<p class="note">Sold out</p>
\`\`\`
\`\`\`js
console.log(document.querySelector('.note').textContent);
\`\`\`
</Example>

<Example>
\`\`\`js
console.log(1);
\`\`\`
\`\`\`ts
type OnlyShown = 1;
\`\`\`
</Example>`;

const EXERCISES = {
  typed: ['--language', 'ts'],
  form: ['--runtime', 'page'],
  boundary: ['--language', 'jsx'],
  route: ['--runtime', 'node'],
};

const browser = useBrowser();
const root = courseWith({ 'lessons/basics/languages.mdx': lesson(EXAMPLES, 'order: 2') });
const fileOf = (path) => readFileSync(join(root, 'exercises', path), 'utf8');
let server;

beforeAll(async () => {
  for (const [slug, options] of Object.entries(EXERCISES))
    await faultline(root, 'new', 'exercise', slug, ...options);
  await buildSite({ root, out: join(root, '_site'), base });
  server = await serveFolder(join(root, '_site'), { base });
});
afterAll(() => server?.close());

async function open(path = 'basics/languages/') {
  const page = await browser.newPage();
  await page.goto(server.url + path);
  return page;
}

const fetched = (page, pattern) => page.requested.filter((url) => pattern.test(url));

test('a type error fails a row that leads to its line, and the fixed answer passes', async () => {
  const page = await open();
  const exercise = exerciseOn(page, 'typed');
  expect(fetched(page, /typescript/)).toEqual([]);
  await openEditor(exercise);
  await expect.poll(() => fetched(page, /typescript\./), patiently).toHaveLength(1);

  await press(exercise, 'Run');
  const row = exercise.locator('.fl-test[data-status="fail"]');
  expect(await row.innerText()).toContain("Line 6: 'error' is of type 'unknown'.");
  expect(await row.locator('.fl-frame').getAttribute('data-file')).toBe('solution.ts');
  expect(await row.locator('[data-action="trace-test"]').count()).toBe(0);

  await setCode(exercise, fileOf('typed/solution.ts'));
  await press(exercise, 'Submit');
  expect(await exercise.getAttribute('data-state')).toBe('passed');
  expect(page.errors).toEqual([]);
});

test.each([
  ['form', 'solution.js', ['examples.test.js', 'page.html', 'preview.js']],
  ['boundary', 'solution.jsx', ['examples.test.jsx', 'preview.jsx']],
  ['route', 'solution.js', ['examples.test.js']],
])('the %s exercise fails, is traced in its own file, and passes', async (slug, file, readOnly) => {
  const page = await open();
  const exercise = exerciseOn(page, slug);
  const tabs = await exercise.getByRole('tab').evaluateAll((all) => all.map((tab) => tab.dataset.file));
  expect(tabs).toEqual([file, ...readOnly]);
  await press(exercise, 'Run');
  await press(exercise, 'Step through this test');
  expect(await exercise.locator('[data-trace-host]').innerText()).toContain(file);

  await setCode(exercise, fileOf(`${slug}/${file}`));
  await press(exercise, 'Submit');
  expect(await exercise.getAttribute('data-state')).toBe('passed');
  expect(fetched(page, /typescript\./)).toEqual([]);
  expect(page.errors).toEqual([]);
});

test('an example links to its own source, and shares React with an exercise', async () => {
  const page = await open();
  const example = page.locator('fl-program').first();
  await press(example, 'Run');
  expect(await example.locator('.fl-frame').first().innerText()).toBe('main.tsx:2:28');
  expect(await codeIn(example)).toContain('name?: string');
  await press(exerciseOn(page, 'boundary'), 'Run');
  expect(fetched(page, /package-react-jsx-runtime/)).toHaveLength(1);
  expect(await page.locator('.fl-fence').innerText()).toContain('OnlyShown');
});

test("an example's page can be edited", async () => {
  const example = (await open()).locator('fl-program').nth(1);
  await example.getByRole('tab', { name: 'page.html' }).click();
  await setCode(example, '<b class="note">In stock</b>');
  await press(example, 'Run');
  expect(await example.locator('.fl-console').innerText()).toBe('In stock');
});

test("the editor knows each file's language and runtime", async () => {
  const page = await open();
  const problemIn = (block) => () => block.locator('.fl-field-problem').first().textContent();
  const typed = exerciseOn(page, 'typed');
  await setCode(typed, 'export const count: number = "3";');
  await expect
    .poll(problemIn(typed), patiently)
    .toBe("Line 1: Type 'string' is not assignable to type 'number'. (TS2322)");
  await expect.poll(() => typed.locator('.fl-squiggle').allInnerTexts(), patiently).toEqual(['count']);

  const boundary = exerciseOn(page, 'boundary');
  await setCode(boundary, "export const a = <p>It's {document.title}<Rwo /></p>;");
  await expect.poll(problemIn(boundary), patiently).toBe('Line 1: Rwo is not defined.');
  // Found and read in one go, since Monaco replaces a line whenever it draws it again.
  const colourOf = (text) =>
    boundary.evaluate((block, wanted) => {
      const tokens = [...block.querySelectorAll('.view-line span span')];
      return getComputedStyle(tokens.find((token) => token.textContent.includes(wanted))).color;
    }, text);
  expect(await colourOf("It's")).toBe(await colourOf('document'));
  expect(await colourOf("It's")).not.toBe(await colourOf('export'));
  expect(await suggestionsFor(boundary, 'document.queryS')).toContain('querySelector');

  const example = page.locator('fl-program').nth(1);
  await setCode(example, 'total.remove();');
  await expect.poll(problemIn(example), patiently).toBe('Line 1: total is not defined.');
  await example.getByRole('tab', { name: 'page.html' }).click();
  await setCode(example, '<p id="total">3</p>');
  await expect.poll(problemIn(example), patiently).toBe('');
  await expect
    .poll(() => example.locator('.fl-squiggle, .fl-field-format:visible').count(), patiently)
    .toBe(0);
  expect(page.errors).toEqual([]);
});

test('plain JavaScript fetches nothing for other languages', async () => {
  const page = await open('basics/doors/');
  await press(exerciseOn(page, 'shut-door'), 'Submit');
  expect(fetched(page, /_faultline\/(languages|typescript|package|runtime|.*-grammars)/)).toEqual([]);
});
