/** Under real Vitest: makes the `page.html` beside a test file the body of its page, before the file loads. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';

const page = join(dirname(expect.getState().testPath ?? ''), 'page.html');
if (globalThis.document && existsSync(page)) document.body.innerHTML = readFileSync(page, 'utf8');
