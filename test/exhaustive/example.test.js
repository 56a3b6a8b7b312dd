import { expect, test } from 'vitest';
import { button, codeIn, press, setCode, untilIdle } from '../browser/support/actions.js';
import { useSite } from '../browser/support/use-site.js';
import { hardInputs } from '../sandbox/hard-inputs.js';

const site = useSite();

async function openExample(prepare) {
  const page = await site.newPage();
  await prepare?.(page);
  await page.goto(site.url('basics/cleanup/'));
  const example = page.locator('fl-program').first();
  return { page, example, output: () => example.locator('.fl-output').innerText() };
}

test('code and its output can be read without any script', async () => {
  const page = await site.open('basics/cleanup/', { javaScriptEnabled: false });
  const [first, second] = await page.locator('fl-program').allInnerTexts();
  expect(first).toContain('return customer.address.city;');
  expect(first).toContain("Uncaught TypeError: Cannot read properties of undefined (reading 'city')");
  expect(second).toMatch(/12\s+0 ms.*later\s+1\.5 s/s);
});

test('an edit runs, shows markup as text, and can be reset and brought back', async () => {
  const { page, example, output } = await openExample();
  const original = await codeIn(example);
  const code = `console.log('<img src=x>'); throw new Error('<b>bold</b>');`;
  await setCode(example, code);
  expect(await output()).toContain('Edited since this run');
  await press(example, 'Run');
  expect(await output()).toMatch(/<img src=x>.*Uncaught Error: <b>bold<\/b>/s);
  expect(await example.locator('.fl-output :is(img, b)').count()).toBe(0);

  await button(example, 'Reset').click();
  expect(await codeIn(example)).toBe(original);
  await button(example, 'Undo').click();
  await page.reload();
  expect(await codeIn(example)).toBe(code);
});

test('a second file can be edited and imported', async () => {
  const { page } = await openExample();
  const example = page.getByRole('group', { name: 'Two files' });
  await example.getByRole('tab', { name: 'prices.js' }).click();
  await setCode(example, 'export const price = 99;');
  await press(example, 'Run');
  expect(await example.locator('.fl-console samp').allInnerTexts()).toEqual(['99', 'later']);
});

test('each runaway program ends in a plain message, and the next run works', async () => {
  const { example, output } = await openExample();
  for (const [code, message] of [
    ['for (;;);', /seconds/],
    ['const dive = () => 1 + dive(); dive();', /RangeError: Maximum call stack size exceeded/],
    ['const keep = []; for (;;) keep.push(new Float64Array(131072));', /Memory limit/],
    ["console.log('still' + ' here')", /still here/],
  ]) {
    await setCode(example, code);
    await press(example, 'Run');
    expect(await output()).toMatch(message);
  }
});

test('programs that break sandboxes come out right, one after another', async () => {
  const { example } = await openExample();
  for (const { name, source, output, line } of hardInputs) {
    await setCode(example, source);
    await press(example, 'Run');
    expect((await example.locator('.fl-entry samp').allTextContents()).join('\n'), name).toMatch(output);
    if (line) expect(await example.locator('.fl-frame').innerText()).toContain(`line ${line}`);
  }
});

test('Stop ends a run while the page goes on answering', async () => {
  const { example, output } = await openExample();
  await setCode(example, 'for (;;);');
  // Both presses come from the page, so that a slow machine cannot let the time limit get there first.
  await example.evaluate(async (element) => {
    element.querySelector('[data-action="run"]').click();
    await new Promise((resolve) => setTimeout(resolve, 300));
    element.querySelector('[data-action="stop"]:not([hidden])').click();
  });
  expect(await example.locator('[data-notice]').innerText()).toBe('Stopped.');
  await setCode(example, 'console.log(6 * 7)');
  await press(example, 'Run');
  expect(await output()).toContain('42');
});

test('endless output is cut; after a reload the code is back and does not run', async () => {
  const { page, example, output } = await openExample();
  await setCode(example, 'for (;;) console.log(1)');
  await press(example, 'Run');
  expect(await example.locator('.fl-entry').count()).toBeLessThan(1005);
  expect(await example.locator('.fl-entry[data-level="note"]').textContent()).toMatch(/cut/);

  page.requested.length = 0;
  await page.reload({ waitUntil: 'networkidle' });
  expect(await codeIn(example)).toBe('for (;;) console.log(1)');
  expect(await output()).toContain('Edited since this run');
  expect(page.requested.filter((url) => /sandbox|quickjs/.test(url))).toEqual([]);
});

test.each([
  ['WebAssembly', 'an HTML page', /\.wasm$/, { contentType: 'text/html', body: '<!doctype html>' }],
  ['WebAssembly', '404', /\.wasm$/, { status: 404, body: '' }],
  ['the worker', '404', /sandbox\.\w+\.js$/, { status: 404, body: '' }],
])('a host that answers for %s with %s gets a message and a retry', async (_, __, address, reply) => {
  const { page, example, output } = await openExample((page) =>
    page.context().route(address, (route) => route.fulfill(reply)),
  );
  await setCode(example, 'console.log(6 * 7)');
  await press(example, 'Run');
  expect(await example.locator('[data-notice]').innerText()).toContain('a part of this site did not load');

  await page.context().unroute(address);
  await button(example, 'Try again').click();
  await untilIdle(example);
  expect(await output()).toContain('42');
});

test('a Node sample is labelled and shows its real output', async () => {
  const page = await site.open('basics/waiting/');
  expect(await page.locator('[data-sample]').innerText()).toMatch(
    /Runs on Node\.js.*Exit code 3\s+giving up/s,
  );
});
