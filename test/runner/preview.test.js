import { afterAll, expect, test } from 'vitest';
import { createNodeRunner } from '../../src/runner/node.ts';

const runner = createNodeRunner();
afterAll(() => runner.stop());

const start = (code, html = '') =>
  runner.startPreview({ entry: 'main.js', files: { 'main.js': code }, html });
const step = (time, inputs = []) => runner.stepPreview({ time, inputs, faults: [] });
const texts = (update) => update.console.map(({ text }) => text);

test('a timer waits for its time, and only what it changed is sent', async () => {
  const code = "setTimeout(() => (document.querySelector('b').firstChild.data = 'Late'), 1000);";
  expect((await start(code, '<p>Same</p><b>Early</b>')).nextDue).toBe(1000);
  expect((await step(999)).patch.nodes).toEqual([]);
  expect((await step(1000)).patch.nodes).toEqual([{ kind: 'text', id: expect.any(Number), text: 'Late' }]);
});

test('intervals may run past the limit on timer callbacks', async () => {
  let update = await start(`let count = 0;
for (let n = 0; n < 100; n++) setInterval(() => ++count === 10_500 && console.log('Still here'), 100);`);
  while (update.console.length === 0) update = await step(update.nextDue);
  expect(texts(update)).toEqual(['Still here']);
});

test('an interval does not catch up after a long pause', async () => {
  await start("setInterval(() => console.log('tick'), 1000);");
  expect(texts(await step(60_000))).toEqual(['tick']);
});

test('what is typed before the preview shows a cleared field is added to the cleared field', async () => {
  const code = `const field = document.querySelector('input');
field.oninput = () => { console.log(field.value); if (field.value.endsWith('.')) field.value = ''; };`;
  const { patch } = await start(code, '<input>');
  const typed = (before, value) => ({
    ...{ type: 'input', kind: 'InputEvent', init: {}, target: patch.controls[0].id },
    edit: { before, value, hasBadInput: false },
  });
  expect(texts(await step(1, [typed('', 'Hi.'), typed('Hi.', 'Hi.B'), typed('Hi.B', 'Hi.By')]))).toEqual([
    'Hi.',
    'B',
    'By',
  ]);
});

test.each([
  [
    'deep',
    "let node = document.body; for (let n = 0; n < 300; n++) node = node.appendChild(document.createElement('b'));",
  ],
  ['long', "document.body.append('x'.repeat(2 ** 21));"],
])('a page that is too %s is stopped, and not sent', async (_, code) => {
  const update = await start(code);
  expect(update.patch).toBeUndefined();
  expect(texts(update)).toEqual([expect.stringMatching(/^Page limit/)]);
});
