import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from 'vitest';
import { PLAIN_SETUP } from '../../src/site/playground/setup.ts';
import { encodeShare } from '../../src/site/playground/share-link.ts';
import { button, codeIn, press, setCode } from '../browser/support/actions.js';
import { useSite } from '../browser/support/use-site.js';

const site = useSite();
const programOn = (page) => page.locator('fl-program');

test('the opening program calls the practice API', async () => {
  const program = programOn(await site.open('playground/'));
  await press(program, 'Run');
  expect(await program.locator('.fl-console').innerText()).toMatch(/cents.*\/api\/flaky answered 503/s);
});

test('review notes follow a run, lead to their line by keyboard, and go once the code is fixed', async () => {
  const page = await site.open('playground/');
  const program = programOn(page);
  await setCode(program, "console.log('start');\ntry { JSON.parse('{'); } catch {}");
  await press(program, 'Run');
  const notes = program.locator('[aria-live]').getByRole('list', { name: 'Review notes' });
  expect(await notes.innerText()).toMatch(/^Line 2\s+This empty catch/);
  expect((await new AxeBuilder({ page }).setLegacyMode().include('.fl-output').analyze()).violations).toEqual(
    [],
  );

  await button(notes, 'Line 2').press('Enter');
  await program.locator('.fl-field-editor :focus').waitFor({ state: 'attached' });
  await page.keyboard.press('Home');
  await page.keyboard.type('// ');
  expect(await codeIn(program)).toContain('\n// try');
  await press(program, 'Run');
  expect(await notes.count()).toBe(0);
  expect(page.errors).toEqual([]);
});

test('a link carries the code to another browser, where it is text and does not run by itself', async () => {
  const code = "console.log('</textarea><img src=x> żółw 🐢');";
  const sender = programOn(await site.open('playground/'));
  await setCode(sender, code);
  await button(sender, 'Share').click();
  const link = await sender.getByLabel('Link to this code').inputValue();

  const page = await site.newPage();
  await page.goto(link, { waitUntil: 'networkidle' });
  await page.getByText('This code came from a link').waitFor();
  expect(await codeIn(programOn(page))).toBe(code);
  expect(await page.locator('main img').count()).toBe(0);
  expect(page.requested.filter((url) => /sandbox|quickjs/.test(url))).toEqual([]);
});

test("a shared link never overwrites the learner's own code", async () => {
  const page = await site.open('playground/');
  await setCode(programOn(page), '// mine');
  await page.goto(site.url(`playground/${await encodeShare({ ...PLAIN_SETUP, code: '// theirs' })}`));
  await page.getByText('This code came from a link').waitFor();
  await setCode(programOn(page), '// theirs, edited');
  await page.reload();
  await page.getByText('This code came from a link').waitFor();
  expect(await codeIn(programOn(page))).toBe('// theirs, edited');
  await button(page, 'Back to my code').click();
  expect(await codeIn(programOn(page))).toBe('// mine');
});

test('a link that was cut short says so', async () => {
  const page = await site.open(
    `playground/${(await encodeShare({ ...PLAIN_SETUP, code: 'console.log(1, 2, 3)' })).slice(0, -6)}`,
  );
  await programOn(page).getByText('This link is damaged or incomplete').waitFor();
  expect(page.errors).toEqual([]);
});
