import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { encodeShare } from '../../src/site/playground/share-link.ts';
import { button, codeIn, exerciseOn, openEditor, press, setCode } from '../browser/support/actions.js';
import { violationsOn } from '../browser/support/axe.js';
import { launchFirefox } from '../browser/support/firefox.js';
import {
  flip,
  frameOf,
  printed,
  requests,
  startPreview,
  untilState,
  usePreviewSite,
} from '../browser/support/previews.js';
import { patiently, phone } from '../browser/support/use-site.js';

const site = usePreviewSite();
const eventually = (read) => expect.poll(read, patiently);
const hasFocus = (locator) => locator.evaluate((element) => element.matches(':focus'));

async function examples(options) {
  const page = await site.open('pages/examples/', options);
  return { page, signUp: page.locator('fl-program').first(), code: page.locator('fl-program').last() };
}

describe('in a lesson', () => {
  test('an example shows its page as built, with no sandbox, and nothing moves when it starts', async () => {
    const { page, signUp, code } = await examples();
    await frameOf(signUp).getByText('Ready').waitFor();
    await frameOf(code).getByLabel('Code').waitFor();
    expect(page.requested.filter((url) => /_faultline\/(sandbox|runtime|package)|wasm/.test(url))).toEqual(
      [],
    );
    const top = () => code.evaluate(({ offsetTop }) => offsetTop);
    const before = await top();
    await frameOf(signUp).getByRole('heading').click();
    await untilState(signUp, 'live');
    expect(await top()).toBe(before);
  });

  test('a lesson with no page fetches nothing of the preview', async () => {
    const page = await site.open('pages/plain/');
    await press(page.locator('fl-program'), 'Run');
    const texts = await Promise.all(
      page.requested
        .filter((url) => /_astro.*\.(js|css)$/.test(url))
        .map(async (url) => (await fetch(url)).text()),
    );
    expect(texts.length).toBeGreaterThan(2);
    expect(texts.filter((text) => /srcdoc|fl-faults|Bad JSON/.test(text))).toEqual([]);
  });

  test('it works by keyboard, and a run leaves the focus in the editor', async () => {
    const { page, signUp } = await examples();
    const email = frameOf(signUp).getByLabel('Email');
    await openEditor(signUp);
    await page.keyboard.press('ControlOrMeta+Enter');
    await untilState(signUp, 'live');
    expect(await signUp.locator('.fl-field-editor :focus').count()).toBe(1);

    await signUp.locator('iframe').evaluate(({ contentDocument }) => {
      const field = contentDocument.querySelector('input');
      field.addEventListener('invalid', () => (window.shown = field.validationMessage));
    });
    await button(signUp, 'Stop page').focus();
    for (const key of ['Tab', 'a', 'Tab', 'Space']) await page.keyboard.press(key);
    await eventually(() => hasFocus(email)).toBe(true);
    expect(await page.evaluate(() => window.shown)).toContain("include an '@'");
    expect(await requests(signUp)).toEqual([]);
    await page.keyboard.press('End');
    await page.keyboard.type('@b.example\n');
    await frameOf(signUp).getByText('Member 7').waitFor();
    expect(await requests(signUp)).toHaveLength(1);
    for (const key of ['Tab', 'Tab', 'Tab', 'Space']) await page.keyboard.press(key);
    expect(await signUp.getByRole('switch', { name: '500' }).isChecked()).toBe(true);
    await email.press('Enter');
    await signUp.locator('.fl-frame[data-line="8"]').waitFor();
    expect(page.errors).toEqual([]);
    expect(await violationsOn(page)).toEqual([]);
  });

  test('it fits a phone, and answers a tap', async () => {
    const { page, signUp } = await examples({ ...phone, colorScheme: 'dark' });
    const frame = await startPreview(signUp);
    await frame.getByLabel('Email').tap();
    await page.keyboard.insertText('a@b.example');
    await signUp.getByRole('switch', { name: 'Bad JSON' }).tap();
    await frame.getByRole('button').tap();
    await eventually(() => printed(signUp)).toEqual([expect.stringContaining('is not valid JSON')]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(phone.viewport.width);
    expect(await violationsOn(page)).toEqual([]);
  });

  test('it starts with no connection', async () => {
    const { page, code } = await examples({ serviceWorkers: 'allow' });
    await press(code, 'Run');
    await page.evaluate(() => navigator.serviceWorker.ready.then(() => undefined));
    await page.context().setOffline(true);
    await page.goto(site.url('pages/exercises/'));
    await (await startPreview(exerciseOn(page, 'boundary'))).getByText('Weather').waitFor();
  });

  test('a controlled input keeps its text, focus and caret while the page updates', async () => {
    const { page, code } = await examples();
    const frame = await startPreview(code);
    const [input, output] = [frame.getByLabel('Code'), frame.locator('output')];
    await input.click();
    await page.keyboard.type('the 1quick 22brown fox');
    await eventually(() => output.innerText()).toBe('THE QUICK BROWN FOX');
    for (let step = 0; step < 3; step++) await page.keyboard.press('ArrowLeft');
    await page.keyboard.type('r3ed ');
    await eventually(() => input.inputValue()).toBe('THE QUICK BROWN RED FOX');
    expect(await input.evaluate(({ selectionStart }) => selectionStart)).toBe(20);

    await page.keyboard.press('ControlOrMeta+a');
    const session = await page.context().newCDPSession(page);
    for (const text of ['n', 'に', 'にh', 'にほ']) {
      await session.send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      });
      await eventually(() => output.innerText()).toBe(text.toUpperCase());
    }
    await session.send('Input.insertText', { text: '日本' });
    await eventually(() => output.innerText()).toBe('日本');
    expect(await input.inputValue()).toBe('日本');
  });

  test('only one preview is live, and one that was stopped can be restarted', async () => {
    const { signUp, code } = await examples();
    await startPreview(signUp);
    await startPreview(code);
    expect(await signUp.locator('.fl-preview-state').innerText()).toBe('Stopped for another preview');
    await press(signUp, 'Restart');
    await untilState(signUp, 'live');
    await untilState(code, 'replaced');
  });

  test('a React exercise is mounted by its preview file, and stays live through Trace', async () => {
    const exercise = exerciseOn(await site.open('pages/exercises/'), 'boundary');
    await setCode(exercise, readFileSync(join(site.root, 'exercises/boundary/solution.jsx'), 'utf8'));
    const frame = await startPreview(exercise);
    await press(exercise, 'Trace');
    await frame.getByRole('button').click();
    expect(await frame.getByRole('alert').innerText()).toBe('Something went wrong');
  });
});

describe('events', () => {
  const html = `<label><input type="checkbox" id="box"> Box</label> <label for="no">Refused</label><input type="checkbox" id="no">
<input type="radio" name="r" id="one" checked><input type="radio" name="r" id="two">
<select id="pick"><option>a<option>b</select> <input id="text">
<details id="more"><summary id="summary">More</summary>Text</details>
<button id="opener">Open</button><dialog id="ask"><button id="inside">Inside</button></dialog>`;
  const code = `for (const type of ['click', 'input', 'change', 'focusin', 'toggle', 'cancel', 'close'])
  document.addEventListener(type, ({ target, isTrusted }) =>
    // A dialog's toggle races with its close.
    type + target.id === 'toggleask' || console.log([type, target.id, isTrusted, target.checked, target.value, target.open].join()), true);
document.querySelector('#no').onclick = (event) => event.preventDefault();
document.querySelector('#text').onkeydown = (event) => event.key !== 'x';
document.querySelector('#opener').onclick = () => document.querySelector('#ask').showModal();`;

  async function use(page, root) {
    await root.getByText('Box').click();
    await root.getByText('Refused').click();
    await root.locator('#two').check();
    await root.locator('#pick').focus();
    await page.keyboard.press('ArrowDown');
    await root.locator('#text').click();
    await page.keyboard.type('axb');
    await root.getByText('More').click();
    await root.getByText('Text').click({ trial: true });
    await root.locator('#opener').click();
    await root.locator('#inside:focus').click({ trial: true });
    await page.keyboard.press('Escape');
    await root.locator('#opener:focus').waitFor();
  }
  const stateIn = (root) =>
    root.locator('input, select').evaluateAll((all) => all.map(({ value, checked }) => [value, checked]));

  test('reach the program as they do in Chromium itself', async () => {
    const real = await site.newPage();
    const expected = [];
    real.on('console', (message) => expected.push(message.text()));
    await real.setContent(`${html}<script>${code}</script>`);
    await use(real, real);
    await eventually(() => expected.at(-1)).toMatch(/^close/);

    const program = await site.playground({ html, code });
    const frame = await startPreview(program);
    await use(program.page(), frame);
    await eventually(() => printed(program)).toEqual(expected);
    expect(await stateIn(frame)).toEqual(await stateIn(real));
  });

  test('the switches break an Express server in the same program', async () => {
    const program = await site.playground({
      html: '<button>Load</button>',
      code: `import express from 'express';
express().get('/api/own', (request, response) => response.json('own')).listen(3000);
addEventListener('offline', () => console.log('onLine', navigator.onLine));
document.querySelector('button').onclick = () =>
  fetch('/api/own').then((response) => response.json()).then(console.log, ({ name }) => console.log(name));`,
    });
    const frame = await startPreview(program);
    const load = async (last) => {
      await frame.getByRole('button').click();
      await eventually(async () => (await printed(program)).at(-1)).toBe(last);
    };
    await load('own');
    await flip(program, 'Bad JSON');
    await load('SyntaxError');
    await flip(program, 'Offline');
    await load('TypeError');
    expect(await printed(program)).toContain('onLine false');
    for (const name of ['Offline', 'Bad JSON', 'Slow']) await flip(program, name);
    const clickedAt = Date.now();
    await load('own');
    expect(Date.now() - clickedAt).toBeGreaterThan(2900);
  });
});

test('each runaway page ends in a plain message, and the next run works', async () => {
  const program = await site.playground({ language: 'jsx', code: '' });
  const effectLoop = `import { useEffect, useState } from 'react'; import { createRoot } from 'react-dom/client';
function App() { const [n, set] = useState(0); useEffect(() => set(n + 1)); return n; }
createRoot(document.body.appendChild(document.createElement('div'))).render(<App />);`;
  for (const [code, message] of [
    ['setTimeout(() => { for (;;); }, 50);', /^Time limit/],
    [effectLoop, /^Rendering limit/],
    ["setInterval(() => document.body.append('x'));", /^Page limit: the page grew 1,000 times/],
    [
      "for (let n = 0; n < 100_000; n++) document.body.append(document.createElement('p'));",
      /^Page limit: the page grew past/,
    ],
  ]) {
    await setCode(program, code);
    await press(program, 'Run');
    await untilState(program, 'limit');
    expect((await printed(program)).at(-1)).toMatch(message);
  }
  await setCode(program, "document.body.append('Well');");
  await (await startPreview(program)).getByText('Well').waitFor();
});

describe('markup from a program', () => {
  /** A page that tries every way to run script, reach `url` or style the lesson; and what a server there then hears. */
  async function hostilePage() {
    const heard = [];
    const server = createServer((request, response) => response.end(void heard.push(request.url)));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => server.close().closeAllConnections());
    const url = `http://127.0.0.1:${server.address().port}`;
    const script = 'top.wasRun = true';
    const html = `<style>@import url(${url}/import); @font-face { font-family: f; src: url(${url}/font) }
body { background: url(${url}/css); font-family: f } h1, #own { color: rgb(1, 2, 3) }</style>
<p id="own" style="background: image-set('${url}/inline' 1x)" onclick="${script}">Own</p>
<a href="${url}/link" ping="${url}/ping" target="_top">Link</a> <a href="javascript:${script}">Script</a>
<form action="${url}/form" name="createElementNS"><input name="insertBefore"><input name="childNodes">
<button formaction="${url}/action">Send</button><input type="image" alt="Image" src="${url}/input"></form>
<img src="${url}/img" srcset="${url}/srcset 1x" onerror="${script}"><link rel="stylesheet" href="${url}/sheet">
<link rel="prefetch" href="${url}/prefetch"><meta http-equiv="refresh" content="0;url=${url}/refresh"><base href="${url}/base/">
<iframe src="${url}/iframe"></iframe><iframe srcdoc="<script>${script}</script>"></iframe><object data="${url}/object"></object>
<embed src="${url}/embed"><video src="${url}/video" poster="${url}/poster"></video><table background="${url}/table"></table>
<svg onload="${script}"><use href="${url}/use#a"/><image href="${url}/image"/><rect fill="url(${url}/fill#a)"/><script>${script}</script></svg>
<script>${script}</script><script src="${url}/script"></script>`;
    return { heard, work: { html, code: "addEventListener('click', () => console.log('clicked'));" } };
  }

  test('runs no script, makes no request and styles only itself', async () => {
    const { heard, work } = await hostilePage();
    const program = await site.playground(work);
    const page = program.page();
    const frame = await startPreview(program);
    for (const target of ['#own', 'a >> nth=0', 'a >> nth=1', 'button', '[type=image]'])
      await frame.locator(target).click();
    await frame.getByText('Link').click({ button: 'middle' });
    await eventually(async () => (await printed(program)).filter((text) => text === 'clicked')).toHaveLength(
      5,
    );
    const colorOf = (locator) => locator.evaluate((element) => getComputedStyle(element).color);
    expect(await colorOf(frame.locator('#own'))).toBe('rgb(1, 2, 3)');
    expect(await colorOf(page.locator('h1'))).not.toBe('rgb(1, 2, 3)');
    expect(
      await frame.locator('script, iframe, link, meta, base, object, embed, use, [onclick], [src]').count(),
    ).toBe(0);
    expect(await program.locator('iframe').getAttribute('sandbox')).toBe('allow-same-origin');
    expect(await page.evaluate(() => window.wasRun)).toBeUndefined();
    expect(page.context().pages()).toHaveLength(1);
    expect(heard).toEqual([]);
  });

  test('is as harmless in Firefox, where the page works too', async ({ skip }) => {
    const browser = await launchFirefox(skip);
    const { heard, work } = await hostilePage();
    const code =
      "document.querySelector('input').oninput = ({ target }) => (target.value = target.value.toUpperCase());";
    const link = await encodeShare({ runtime: 'page', language: 'js', ...work, code });
    const page = await browser.newPage();
    await page.goto(site.url(`playground/${link}`));
    await page.waitForSelector('[data-shared]:not([hidden])');
    await page.click('[data-action="run"]');
    await page.waitForSelector('fl-preview[data-state="live"]', { timeout: 60_000 });
    for (const selector of ['a', 'button', 'input']) {
      const [x, y] = await page.$eval(
        'iframe',
        (frame, wanted) => {
          const [outer, inner] = [frame, frame.contentDocument.querySelector(wanted)].map((each) =>
            each.getBoundingClientRect(),
          );
          return [outer.x + inner.x + 5, outer.y + inner.y + 5];
        },
        selector,
      );
      await page.mouse.click(x, y);
    }
    await page.keyboard.type('fox');
    await eventually(() =>
      page.$eval('iframe', ({ contentDocument }) => contentDocument.querySelector('input').value),
    ).toBe('FOX');
    expect(await page.$eval('.fl-console', ({ textContent }) => textContent)).toContain(
      'The form was submitted',
    );
    expect(
      await page.evaluate(() => [window.wasRun ?? false, document.querySelector('iframe').sandbox.value]),
    ).toEqual([false, 'allow-same-origin']);
    expect(heard).toEqual([]);
  });
});

test("the playground keeps its runtime, language and page, and the learner's own apart from a link's", async () => {
  const page = await site.open('playground/');
  const program = page.locator('fl-program');
  const code = 'const text: string = document.body.textContent;\nconsole.log(text);';
  await setCode(program, code);
  await program.getByLabel('Language').selectOption('tsx');
  await setCode(program.locator('.fl-page-file'), 'Mine');
  await page.goto(
    site.url(
      `playground/${await encodeShare({ runtime: 'node', language: 'js', code: 'console.log(process.cwd())' })}`,
    ),
  );
  await page.locator('[data-shared]').waitFor();
  await press(program, 'Run');
  expect(await printed(program)).toEqual(['/app']);

  await button(page, 'Back to my code').click();
  await page.reload();
  await eventually(() => program.getByLabel('Runtime').inputValue()).toBe('page');
  expect(await codeIn(program)).toBe(code);
  await startPreview(program);
  expect(await printed(program)).toEqual(['Mine']);
  expect(page.errors).toEqual([]);
  expect(await violationsOn(page)).toEqual([]);
});
