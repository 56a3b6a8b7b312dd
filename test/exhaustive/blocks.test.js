import { expect, test } from 'vitest';
import { button, press, setCode } from '../browser/support/actions.js';
import { patiently, phone, useSite } from '../browser/support/use-site.js';

const site = useSite();
const lesson = 'basics/questions/';

const linesOf = (order) => order.locator('li code').allInnerTexts();
const verdictOf = (block) => block.locator('[data-verdict]').innerText();

test('a prediction hides the output until it is answered, then becomes an example', async () => {
  const page = await site.open(lesson);
  const predict = page.locator('#predict-return-waits');
  expect(await predict.locator('.fl-console').isVisible()).toBe(false);
  expect(await predict.innerText()).not.toContain('waits while');
  await button(predict, 'Check').click();
  expect(await verdictOf(predict)).toBe('Choose an answer first.');

  await predict.getByRole('radio', { name: 'saved', exact: true }).check();
  await button(predict, 'Check').click();
  expect(await verdictOf(predict)).toContain('Not quite');
  expect(await predict.locator('[data-mark="right"] samp').innerText()).toBe('<b>closed</b>\nsaved');
  expect(await predict.locator('[data-mark="wrong"]').innerText()).toContain('does not skip');
  expect(await predict.innerText()).toContain('waits while');

  const example = predict.locator('fl-program');
  await setCode(example, 'console.log(6 * 7);');
  await press(example, 'Run');
  expect(await example.locator('.fl-console').innerText()).toBe('42');
  await page.reload();
  expect(await predict.getAttribute('data-state')).toBe('wrong');
  expect(page.errors).toEqual([]);
});

test('a quiz is answered by keyboard, explains every option, and can be asked again', async () => {
  const page = await site.open(lesson);
  const quiz = page.locator('#quiz-missing-property');
  await quiz.getByRole('radio', { name: 'undefined' }).focus();
  await page.keyboard.press('Space');
  await page.keyboard.press('Enter');
  expect(await page.locator(':focus').innerText()).toBe('That’s right.');
  expect(await quiz.locator('.fl-option-why:visible').count()).toBe(3);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  expect(await quiz.locator('.fl-option-why:visible, :checked').count()).toBe(0);
});

test('lines are ordered by keyboard and graded by running, so another order that works passes', async () => {
  const page = await site.open(lesson);
  const order = page.locator('#order-release-last');
  await press(order, 'Check');
  expect(await order.getAttribute('data-state')).toBe('wrong');

  const other = [
    'try {',
    "const tool = 'working';",
    'console.log(tool);',
    '} finally {',
    "console.log('released');",
    '}',
  ];
  for (const [position, line] of other.entries()) {
    await button(order, `Move up: ${line}`).focus();
    for (let at = (await linesOf(order)).indexOf(line); at > position; at--)
      await page.keyboard.press('ArrowUp');
  }
  await press(order, 'Check');
  expect(await verdictOf(order)).toBe('That order works.');
  await page.reload();
  expect(await linesOf(order)).toEqual(other);
  expect(await order.getAttribute('data-state')).toBe('right');
});

test('lines move by tap and by touch drag, and a stuck learner is shown an order', async () => {
  const page = await site.open(lesson, phone);
  const order = page.locator('#order-release-last');
  await button(order, 'Check').tap();
  await button(order, 'Show an order that works').waitFor();
  const [first, second, third, ...rest] = await linesOf(order);
  await button(order, `Move down: ${first}`).tap();
  expect(await linesOf(order)).toEqual([second, first, third, ...rest]);

  await order.locator('ol').evaluate((list) => list.scrollIntoView({ block: 'center' }));
  const [from, to] = await Promise.all(
    [0, 2].map((row) => order.locator('.fl-order-grip').nth(row).boundingBox()),
  );
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...heights) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: heights.map((y) => ({ x: from.x + 10, y })),
    });
  await touch('touchStart', from.y + 10);
  for (const y of [from.y + 40, to.y + to.height - 4]) await touch('touchMove', y);
  await touch('touchEnd');
  await expect.poll(() => linesOf(order), patiently).toEqual([first, third, second, ...rest]);

  await button(order, 'Show an order that works').click();
  await press(order, 'Check');
  expect(await order.getAttribute('data-state')).toBe('right');
});

test('the explorer, the plot, the diagram and the cards', async () => {
  const page = await site.open(lesson);
  const panel = page.locator('.fl-explorer > [role="tabpanel"]:visible');
  await page.getByRole('tab', { name: 'TypeError' }).press('ArrowRight');
  expect(await panel.innerText()).toContain('Uncaught RangeError: Invalid array length');

  const charts = () => page.locator('.fl-chart p span').allInnerTexts();
  const [steady, jittered] = await charts();
  expect(jittered).not.toBe(steady);
  await page.getByRole('slider', { name: 'Jitter' }).press('Home');
  expect(await charts()).toEqual([steady, steady]);

  const picture = page.getByRole('img', { name: /An arrow leads/ });
  expect((await picture.locator('svg text').allTextContents()).map((text) => text.trim())).toEqual([
    "load('a')",
    'main',
    'caught',
  ]);

  const answer = page.getByText('When the error is constructed');
  expect(await answer.isVisible()).toBe(false);
  await page.locator('#card-stack-moment summary').click();
  expect(await answer.isVisible()).toBe(true);
  expect(page.errors).toEqual([]);
});

test('a reference page prints its answers and whole lines, without the site around it', async () => {
  const page = await site.open('basics/summary/', { viewport: { width: 690, height: 1000 } });
  await page.emulateMedia({ media: 'print' });
  expect(await page.getByText('In finally.').evaluate((answer) => answer.checkVisibility())).toBe(true);
  expect(await page.locator('a:visible, button:visible').allInnerTexts()).toEqual([]);
  expect(await page.locator('.fl-code').evaluate((code) => code.scrollWidth - code.clientWidth)).toBe(0);
});
