/** The frame that holds a previewed page, apart from the lesson. */
import defaultStyles from './page-defaults.css?raw';

export type FrameWindow = Window & typeof globalThis;

const POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'";
const TOKENS = 'surface sunken line line-strong ink text muted accent error font font-mono'.split(' ');

function load(frame: HTMLIFrameElement, host: HTMLElement, sandbox: string): Promise<FrameWindow> {
  frame.remove();
  frame.setAttribute('sandbox', sandbox);
  host.append(frame);
  return new Promise((resolve) =>
    frame.addEventListener('load', () => resolve(frame.contentWindow as FrameWindow), { once: true }),
  );
}

function callsListeners({ document }: FrameWindow): boolean {
  let wasCalled = false;
  document.addEventListener('probe', () => (wasCalled = true), { once: true });
  document.dispatchEvent(new Event('probe'));
  return wasCalled;
}

function followTheme(view: FrameWindow): void {
  const sheet = new view.CSSStyleSheet();
  const root = document.documentElement;
  const update = (): void => {
    const style = getComputedStyle(root);
    const tokens = TOKENS.map((name) => `--fl-${name}:${style.getPropertyValue(`--fl-${name}`)}`).join(';');
    const scheme = root.dataset.theme === 'dark' ? 'dark' : 'light';
    // In a layer, so that any rule of the program's wins.
    sheet.replaceSync(`@layer defaults{:root{color-scheme:${scheme};${tokens}}${defaultStyles}}`);
  };
  update();
  view.document.adoptedStyleSheets = [sheet];
  new MutationObserver(update).observe(root, { attributeFilter: ['data-theme'] });
}

export async function openFrame(host: HTMLElement, title: string): Promise<FrameWindow> {
  const frame = Object.assign(document.createElement('iframe'), {
    title,
    // A policy stays in force after its element is gone.
    srcdoc: `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}">`,
  });
  let view = await load(frame, host, 'allow-same-origin');
  // WebKit calls no listener in a frame without scripts, not even its parent's. The policy still forbids every script.
  if (!callsListeners(view)) view = await load(frame, host, 'allow-same-origin allow-scripts');
  followTheme(view);
  return view;
}
