/** `FileReader`, and `DataTransfer`, which is how a program puts files into an input. */
import { kernel } from '../../../guest/extension.ts';
import { Backing, interfaces, type Interface } from '../binding/backing.ts';
import { defineInterface, words, type Members } from '../binding/define.ts';
import { fail } from '../binding/failure.ts';
import { fire, queueBrowserTask } from '../events/fire.ts';
import { FileList } from '../forms/files.ts';

const { Blob, TextEncoder, btoa } = globalThis;
const constants = { EMPTY: 0, LOADING: 1, DONE: 2 };

class Reader extends Backing {
  state = constants.EMPTY;
  result: unknown = null;
  blob: Blob | undefined;

  end(type: 'load' | 'abort', result: unknown): void {
    Object.assign(this, { state: constants.DONE, result, blob: undefined });
    for (const each of [type, 'loadend']) fire(this, each, {}, 'ProgressEvent');
  }
}

const bytesOf = (text: string): Uint8Array => new TextEncoder().encode(text);
const base64 = (text: string): string =>
  btoa(Array.from(bytesOf(text), (byte) => String.fromCharCode(byte)).join(''));

Object.assign(Blob.prototype, {
  slice(this: Blob, start?: number, end?: number, type = ''): Blob {
    return new Blob([bytesOf(kernel.platform.extractBody(this).text).slice(start, end)], { type });
  },
  async bytes(this: Blob): Promise<Uint8Array> {
    return bytesOf(await this.text());
  },
  async arrayBuffer(this: Blob): Promise<ArrayBufferLike> {
    return bytesOf(await this.text()).buffer;
  },
});

const reading = (convert: (text: string, type: string) => unknown): Members<Reader>[string] => [
  'any',
  (reader, blob: unknown) => {
    if (!(blob instanceof Blob)) fail('TypeError', "parameter 1 is not of type 'Blob'.");
    if (reader.blob) fail('InvalidStateError', 'The object is already busy reading Blobs.');
    Object.assign(reader, { state: constants.LOADING, result: null, blob });
    void blob
      .text()
      .then((text) =>
        queueBrowserTask(() => reader.blob === blob && reader.end('load', convert(text, blob.type))),
      );
  },
];

defineInterface<Reader>(
  'FileReader',
  { parent: 'EventTarget', constants, construct: ['', () => new Reader('FileReader')] },
  {
    readyState: ({ state }) => state,
    result: ({ result }) => result,
    error: () => null,
    readAsText: reading((text) => text),
    readAsArrayBuffer: reading((text) => bytesOf(text).buffer),
    readAsDataURL: reading(
      (text, type) => `data:${type || 'application/octet-stream'};base64,${base64(text)}`,
    ),
    abort: ['', (reader) => reader.blob && reader.end('abort', null)],
  },
);
for (const type of words('loadstart progress load error abort loadend'))
  kernel.platform.defineEventHandler((interfaces.FileReader as Interface).prototype, type);

class Transfer extends Backing {
  readonly files = new FileList();
  readonly texts = new Map<string, string>();

  get items(): object[] {
    const { files, texts } = this;
    const add = (data: File | string, type = ''): void =>
      void (typeof data === 'string' ? texts.set(type, data) : files.items.push(data));
    return Object.assign(
      [
        ...[...texts].map(([type, text]) => ({
          kind: 'string',
          type,
          getAsFile: () => null,
          getAsString: (use: (text: string) => void) => void queueBrowserTask(() => use(text)),
        })),
        ...files.items.map((file) => ({ kind: 'file', type: file.type, getAsFile: () => file })),
      ],
      { add },
    );
  }
}

const formatOf = (type: string): string => (type === 'text' ? 'text/plain' : type);

defineInterface<Transfer>(
  'DataTransfer',
  { construct: ['', () => new Transfer('DataTransfer')] },
  {
    files: ({ files }) => files,
    items: ({ items }) => items,
    types: ({ texts, files }) => [...texts.keys(), ...(files.items.length > 0 ? ['Files'] : [])],
    getData: ['string', ({ texts }, type: string) => texts.get(formatOf(type)) ?? ''],
    setData: [
      'string string',
      ({ texts }, type: string, text: string) => void texts.set(formatOf(type), text),
    ],
    clearData: ['', ({ texts }) => texts.clear()],
  },
);
