// Runs programs in real Chromium, on its own virtual clock, and gives their output in the form of `comparable`.
import { PAGE_ORIGIN } from '../../../src/sandbox/network/script.ts';
import { launchChromium } from '../chromium.js';
import { servePrograms } from './server.js';

const VIRTUAL_MS = 30 * 60_000;

/** What the console of Chrome's developer tools shows for an uncaught value. */
function uncaughtText({ text, exception }) {
  const prefix = text.startsWith('Uncaught (in promise)') ? 'Uncaught (in promise)' : 'Uncaught';
  if (!exception) return text;
  if (exception.subtype === 'error') return `${prefix} ${exception.description}`;
  if (exception.objectId && exception.type !== 'symbol') return `${prefix} <object>`;
  return `${prefix} ${exception.description ?? String(exception.value)}`;
}

/** A sandbox result as lines to compare. Chrome shows the fields of an uncaught value only on request. */
export function comparable({ console: entries }) {
  return entries.map(({ level, text, origin, position, explanation }) => {
    if (!origin) return `${level}: ${text}`;
    if (origin === 'syntax-error') return `error: ${text.split('\n')[0]} @${position.line}`;
    const isObject =
      explanation?.includes('not an Error') && /^Uncaught (\(in promise\) )?(\w+(\(\d+\))? )?[{[]/.test(text);
    if (isObject) return `error: ${/^Uncaught( \(in promise\))?/.exec(text)[0]} <object>`;
    return `error: ${text.replace(/ \{\n {2}[^]*\n\}$| \{ .* \}$/, '')}`;
  });
}

/**
 * Leaves out the known differences in stack frames: columns, the frames of built-ins, and the receiver's type, which
 * V8 takes from `this`.
 */
export const withPlainFrames = (line) =>
  line
    .replace(/\n +at (.*\(<anonymous>\)|<anonymous>)/g, '')
    .replace(/(\n +at (?:async )?)\w+\.<anonymous> \((.*)\)/g, '$1$2')
    .replace(/(\n +at (?:async )?)\w+\.(?=\S+ \()/g, '$1')
    .replace(/(\.js:\d+):\d+/g, '$1');

export async function startRealBrowser() {
  const programs = [];
  const server = await servePrograms(programs);
  const browser = await launchChromium(['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1']);
  const page = await browser.newPage({ locale: 'en-US', timezoneId: 'UTC' });
  await page.goto(server.origin);
  const session = await page.context().newCDPSession(page);
  let lines = [];

  const tidy = (text) =>
    text
      .replace(/\n +at .*\/prelude\.js:.*?( \{|,)?$/gm, '$1')
      .replace(/http:\/\/127\.0\.0\.1:\d+\/programs\/\d+\/(?=\w)/g, '')
      .replaceAll(server.origin, PAGE_ORIGIN);
  session.on('Runtime.consoleAPICalled', ({ args }) =>
    lines.push(tidy(`${args[0]?.value}: ${args[1]?.value}`)),
  );
  session.on('Runtime.exceptionThrown', ({ exceptionDetails: details }) => {
    const text = uncaughtText(details);
    const isParseError = /^Uncaught SyntaxError: [^\n]*$/.test(text) && !details.stackTrace;
    lines.push(tidy(`error: ${text}${isParseError ? ` @${details.lineNumber + 1}` : ''}`));
  });
  await session.send('Runtime.enable');
  await session.send('Emulation.setVirtualTimePolicy', { policy: 'pause' });

  async function advance(budget) {
    const expired = new Promise((resolve) => session.once('Emulation.virtualTimeBudgetExpired', resolve));
    await session.send('Emulation.setVirtualTimePolicy', { policy: 'pauseIfNetworkFetchesPending', budget });
    await expired;
  }

  /** Frames are drawn in real time, and some events, such as a dialog's `close`, wait for one. */
  async function waitForFrame() {
    const evaluate = async (expression) =>
      (await session.send('Runtime.evaluate', { expression })).result.value;
    await evaluate('window.isDrawn = false; requestAnimationFrame(() => setTimeout(() => (isDrawn = true)))');
    while (!(await evaluate('isDrawn'))) await advance(100);
  }

  return {
    /** One at a time. */
    async run(program) {
      lines = [];
      const src = `/programs/${programs.push(program) - 1}/`;
      const expression = `document.body.replaceChildren(Object.assign(document.createElement('iframe'), { src: '${src}' }))`;
      await session.send('Runtime.evaluate', { expression });
      await advance(VIRTUAL_MS);
      if (program.runtime === 'page') await waitForFrame();
      return lines;
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
