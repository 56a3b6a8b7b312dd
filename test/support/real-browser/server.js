import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { PRACTICE_API } from '../../../src/sandbox/network/practice-api.ts';
import { createResponder, PAGE_ORIGIN } from '../../../src/sandbox/network/script.ts';
import { parseSource } from '../../../src/sandbox/transform/parse.ts';

function isModule({ files, entry }) {
  try {
    return parseSource(entry, files[entry], 'auto').ast.sourceType === 'module';
  } catch {
    return /^\s*(import|export|await)\b/m.test(files[entry]);
  }
}

function pageOf(program) {
  const imports = Object.fromEntries(
    Object.keys(program.packages ?? {}).map((name) => [name, `./${name.replace('#', '%23')}`]),
  );
  const network = JSON.stringify(program.network ?? {}).replace(
    /[&']/g,
    (mark) => `&#${mark.charCodeAt(0)};`,
  );
  if (program.runtime === 'page')
    return `<!doctype html><script src="/prelude.js" data-network='${network}'></script>
<script defer type="${isModule(program) ? 'module' : ''}" src="${program.entry}"></script><body>${program.html ?? ''}`;
  // The virtual clock jumps when a load ends, so the files are loaded first and the program is started later.
  const type = isModule(program) ? 'module' : '';
  const preloads = type
    ? [...Object.keys(program.files), ...Object.values(imports)].map(
        (file) => `<link rel="modulepreload" href="${file}">`,
      )
    : [`<link rel="preload" as="script" href="${program.entry}">`];
  const fields = JSON.stringify({ type, src: program.entry });
  return `<!doctype html><script type="importmap">${JSON.stringify({ imports })}</script>
<script src="/prelude.js" data-network='${network}'></script>
${preloads.join('')}
<script>setTimeout(() => document.head.append(Object.assign(document.createElement('script'), ${fields})), 1000)</script>`;
}

function play({ status, headers, body, fail }, response) {
  if (fail === 'drop') return response.destroy();
  if (fail === 'stall') return response.writeHead(status, headers).flushHeaders();
  if (fail !== 'body') return response.writeHead(status, headers).end(body);
  response.writeHead(status, { ...headers, 'content-length': Buffer.byteLength(body) + 100 });
  response.write(body || ' ', () => response.socket.end());
}

/** Serves `programs[n]` as the page /programs/n/, on loopback. */
export async function servePrograms(programs) {
  const entryPoints = [fileURLToPath(new URL('prelude.js', import.meta.url))];
  const { outputFiles } = await build({ entryPoints, bundle: true, write: false, minify: true });
  const server = createServer((request, response) => {
    request.resume();
    if (request.headers['x-reply'])
      return play(JSON.parse(decodeURIComponent(request.headers['x-reply'])), response);
    const send = (type, text) =>
      response
        .writeHead(200, { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'max-age=3600' })
        .end(text);
    if (request.url === '/prelude.js') return send('text/javascript', outputFiles[0].text);
    const [, index, file] = /^\/programs\/(\d+)\/(.*)$/.exec(request.url) ?? [];
    const program = programs[index];
    // What an image or a script asks for.
    if (!program && /^(image|script|style|empty)$/.test(request.headers['sec-fetch-dest']))
      return play(
        createResponder(programs.at(-1)?.network ?? {}, PRACTICE_API)(
          request.method,
          PAGE_ORIGIN + request.url,
        ),
        response,
      );
    if (!program) return send('text/html', '<!doctype html><body>');
    if (file === '') return send('text/html', pageOf(program));
    const source = program.files[file] ?? program.packages?.[decodeURIComponent(file)];
    return source === undefined ? response.writeHead(404).end() : send('text/javascript', source);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  };
}
