export const exerciseOn = (page, slug) => page.locator(`[data-exercise="${slug}"]`);

export const button = (block, name) => block.getByRole('button', { name, exact: true });

/** Clicks into a block's code and waits until Monaco or the simple editor has the focus. */
export async function openEditor(block) {
  const body = block.locator('.fl-field-body:visible').first();
  await body.click();
  await body.locator('.fl-field-editor :focus').waitFor({ state: 'attached' });
}

/** Replaces all of a block's code by pasting, which no editor indents or completes. */
export async function setCode(block, code) {
  await openEditor(block);
  await block.page().keyboard.press('ControlOrMeta+a');
  // A made-up paste event does nothing to a text area that the browser itself edits.
  if (await block.locator('.pce-textarea:focus').count()) return block.page().keyboard.insertText(code);
  await block.locator('.fl-field-editor :focus').evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, code);
}

/** The code that an exercise or example would run now. */
export const codeIn = (block) =>
  block.evaluate((element) => (element.answer?.field ?? element.fields[0]).value);

export const untilIdle = (block) => block.and(block.page().locator(':not([data-busy])')).waitFor();

/** Presses Run or Submit and waits for the outcome. */
export async function press(block, name) {
  await button(block, name).click();
  await untilIdle(block);
}

/** Opens Monaco and waits until it has completion. Format answers only then, and changes nothing in tidy code. */
export async function openWithLanguage(block) {
  block.page().allowCompletion?.();
  await openEditor(block);
  const announcer = block.page().locator('#fl-announcer');
  await announcer.evaluate((element) => element.replaceChildren());
  await button(block, 'Format').click();
  await announcer.getByText('The code is formatted.').waitFor({ state: 'attached', timeout: 90_000 });
}

export const suggestionRows = (block) => block.locator('.suggest-widget.visible .monaco-list-row');

/** The names that Monaco shows at the end of `code`. */
export async function suggestionsFor(block, code) {
  await openWithLanguage(block);
  await setCode(block, code);
  await block.page().keyboard.press('Control+Space');
  await suggestionRows(block).first().waitFor();
  const names = await suggestionRows(block).locator('.label-name').allInnerTexts();
  await block.page().keyboard.press('Escape');
  return names;
}
