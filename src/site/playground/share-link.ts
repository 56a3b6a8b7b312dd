import { isPlain, isSetup, PLAIN_SETUP, type Work } from './setup.ts';

/** The sandbox refuses a longer file, and the limit keeps a crafted link from filling the memory. */
const maxBytes = 256 * 1024;
/** Version 1 holds plain JavaScript, as it is. Version 2 holds any work, as JSON. */
const [codePrefix, workPrefix] = ['#v1=', '#v2='];

export class ShareLinkError extends Error {
  override name = 'ShareLinkError';
}

/** A URL fragment that holds the code itself: deflated, in URL-safe Base64. Fragments never reach a server. */
export async function encodeShare(work: Work): Promise<string> {
  const [prefix, text] = isPlain(work) ? [codePrefix, work.code] : [workPrefix, JSON.stringify(work)];
  const source = new Blob([text]);
  if (source.size > maxBytes) throw new ShareLinkError('The code is too long to share.');
  const packed = await new Response(
    source.stream().pipeThrough(new CompressionStream('deflate')),
  ).arrayBuffer();
  const binary = Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join('');
  return prefix + btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

async function inflate(packed: Uint8Array<ArrayBuffer>): Promise<string> {
  const reader = new Blob([packed]).stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    size += read.value.length;
    if (size > maxBytes) {
      await reader.cancel();
      throw new RangeError(`The code is over ${maxBytes} bytes.`);
    }
    chunks.push(read.value);
  }
  return new Blob(chunks).text();
}

function parseWork(json: string): Work {
  const work = JSON.parse(json) as Work;
  if (!isSetup(work) || typeof work.code !== 'string' || typeof (work.html ?? '') !== 'string')
    throw new TypeError('The link does not hold a runtime, a language and code.');
  return work;
}

/** The work in a fragment, or `undefined` if the fragment is not a share at all. */
export async function decodeShare(fragment: string): Promise<Work | undefined> {
  if (!/^#v\d+=/.test(fragment)) return undefined;
  const prefix = [codePrefix, workPrefix].find((each) => fragment.startsWith(each));
  if (!prefix) throw new ShareLinkError('The link is from a newer version of the site.');
  try {
    const binary = atob(fragment.slice(prefix.length).replaceAll('-', '+').replaceAll('_', '/'));
    const text = await inflate(Uint8Array.from(binary, (character) => character.charCodeAt(0)));
    return prefix === codePrefix ? { ...PLAIN_SETUP, code: text } : parseWork(text);
  } catch (cause) {
    throw new ShareLinkError('The link does not hold readable code.', { cause });
  }
}
