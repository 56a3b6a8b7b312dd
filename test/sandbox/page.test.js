// What the page runtime does that Chromium cannot show. test/exhaustive/page/ compares the rest.
import { afterAll, describe, expect, test } from 'vitest';
import { bundlePackages } from '../../src/course/packages.ts';
import { createNodeRunner } from '../../src/runner/node.ts';

const runner = createNodeRunner();
afterAll(() => runner.stop());

const program = (source, html, entry = 'main.js') => ({
  files: { [entry]: source },
  entry,
  runtime: 'page',
  html,
});
const printed = async (request) => (await runner.run(request)).console.map(({ text }) => text);

describe('a page', () => {
  test('is missing without the runtime, unlike FormData and File', async () => {
    const source = 'console.log(typeof document, typeof FormData, typeof File)';
    expect(await printed({ ...program(source), runtime: undefined })).toEqual([
      'undefined function function',
    ]);
  });

  test('starts afresh for each run', async () => {
    await runner.run(program('document.body.append("old"); document.title = "old"', '<p>a</p>'));
    expect(await printed(program('console.log(document.documentElement.outerHTML)', '<b>b</b>'))).toEqual([
      '<html><head></head><body><b>b</b></body></html>',
    ]);
  });

  test('prints nodes as short markup', async () => {
    const source = `const p = document.querySelector('p');
      console.log(p, p.firstChild); console.log(p.childNodes); console.log({ body: document.body })`;
    expect(await printed(program(source, `<p class="a">Hi</p>${'<br>'.repeat(50)}`))).toEqual([
      '<p class="a">Hi</p> #text "Hi"',
      'NodeList(1) [ #text "Hi" ]',
      '{ body: <body>…</body> }',
    ]);
  });

  test('says where a browser would have gone, and stays', async () => {
    const source = 'document.querySelector("button").click(); console.log(location.pathname)';
    expect(await printed(program(source, '<form action="/join"><button></button></form>'))).toEqual([
      expect.stringMatching(/would now load https:\/\/practice\.example\/join .*event\.preventDefault\(\)/),
      '/',
    ]);
  });

  test('does not run a script in its markup, and loads images from the simulated network', async () => {
    const html =
      '<script>console.log("ran")</script><img src="/a.png" onload="console.log(performance.now())">';
    const network = { '/a.png': { delay: 700, headers: { 'content-type': 'image/png' }, text: 'png' } };
    expect(await printed({ ...program('', html), network })).toEqual(['700']);
  });

  test('draws frames on the virtual clock, and stops an endless animation', async () => {
    const source =
      '(function draw(time) { if (time < 40) console.log(time); requestAnimationFrame(draw) })(0)';
    const result = await runner.run(program(source));
    expect(result.console.slice(0, 3).map(({ text }) => text)).toEqual(['0', '16', '32']);
    expect(result.limit.message).toMatch(/^Timer limit.*requestAnimationFrame/);
  });
});

describe('React', () => {
  const source = `import { createRoot } from 'react-dom/client';
function Price({ item }) {
  return item.price;
}
const onUncaughtError = (error, info) => console.log(error.stack + info.componentStack);
createRoot(document.querySelector('main'), { onUncaughtError }).render(<Price />);`;
  const request = async () => {
    const { packages } = await bundlePackages({ 'main.jsx': source }, import.meta.dirname);
    return { ...program(source, '<main></main>', 'main.jsx'), packages };
  };

  test("leaves its own frames out of stacks, and finds a component's position", async () => {
    expect(await printed(await request())).toEqual([
      expect.stringMatching(
        /^TypeError: .*\n {4}at Price \(main\.jsx:3:15\)\n {4}at Price \(main\.jsx:2:\d+\)$/,
      ),
    ]);
  });

  test("is traced in the program's own code", async () => {
    const { steps } = await runner.trace(await request());
    expect(new Set(steps.map(({ file }) => file))).toEqual(new Set(['main.jsx']));
    expect(steps.find(({ kind }) => kind === 'throw').line).toBe(3);
  });
});

describe('grading', () => {
  const tests = `import '@testing-library/jest-dom/vitest';
import { screen } from '@testing-library/dom';
import userEvent from '@testing-library/user-event';
import { expect, test } from 'vitest';
import './solution.js';
test.each([1, 2])('counts from a fresh page %i', async () => {
  await userEvent.click(screen.getByRole('button', { name: '0' }));
  expect(screen.getByRole('button')).toHaveTextContent('1');
});`;
  const grade = async (answer) => {
    const files = { 'examples.test.js': tests };
    const { packages } = await bundlePackages(files, import.meta.dirname);
    const plan = {
      kind: 'write',
      runtime: 'page',
      html: '<button>0</button>',
      helpers: {},
      tests: files,
      packages,
    };
    return (await runner.grade({ plan, answer })).tests;
  };
  const onClick = (code) => `document.querySelector('button').onclick = ({ target }) => { ${code} }`;

  test('gives each test a page that has loaded', async () => {
    const answer = `addEventListener('DOMContentLoaded', () => { ${onClick('target.textContent++')} })`;
    expect(await grade(answer)).toMatchObject([{ status: 'pass' }, { status: 'pass' }]);
  });

  test("fails a test for a listener's throw, even if the answer listens for it", async () => {
    const answer = `addEventListener('error', (e) => e.preventDefault()); ${onClick('target.textContent++; throw new Error("late")')}`;
    expect((await grade(answer))[0]).toMatchObject({
      status: 'fail',
      message: expect.stringContaining('late'),
    });
  });
});
