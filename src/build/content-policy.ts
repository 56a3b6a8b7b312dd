import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

function inlineScriptHashes(html: string): string[] {
  const scripts = [...html.matchAll(/<script(\s[^>]*)?>(.*?)<\/script>/gs)]
    .filter(([, attributes = '', code]) => code && !/type="application\/(ld\+)?json"/.test(attributes))
    .map(([, , code = '']) => `'sha256-${createHash('sha256').update(code).digest('base64')}'`);
  return [...new Set(scripts)];
}

/** Only the head's inline scripts are the site's own; one in a lesson's text gets no permission to run. */
export function withContentPolicy(html: string): string {
  const head = html.slice(0, html.indexOf('</head>'));
  const policy = [
    "default-src 'none'",
    // WebAssembly is the sandbox and the search index. Monaco positions its text with inline styles.
    ["script-src 'self' 'wasm-unsafe-eval'", ...inlineScriptHashes(head)].join(' '),
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "font-src 'self' data:",
    ...['connect', 'worker', 'manifest', 'media'].map((kind) => `${kind}-src 'self'`),
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
  return html.replace(
    /<meta charset="utf-8"\s*\/?>/,
    `$&<meta http-equiv="Content-Security-Policy" content="${policy}">`,
  );
}

export function addContentPolicy(folder: string): void {
  for (const path of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    const file = join(folder, path);
    if (path.endsWith('.html')) writeFileSync(file, withContentPolicy(readFileSync(file, 'utf8')));
  }
}
