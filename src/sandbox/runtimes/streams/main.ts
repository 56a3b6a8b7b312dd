/** Web streams, for any program that uses them. With these, the body of a request or a response is a real stream. */
import * as polyfill from 'web-streams-polyfill';
import { kernel } from '../../guest/extension.ts';
import { TextDecoder, TextDecoderStream, TextEncoderStream } from './text.ts';

const { ReadableStream } = polyfill as unknown as typeof globalThis;

async function readAll(stream: ReadableStream): Promise<Uint8Array<ArrayBuffer>> {
  const reader = stream.getReader();
  const chunks: Uint8Array[] = [];
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    if (!(next.value instanceof Uint8Array)) throw new TypeError('Received non-Uint8Array chunk');
    chunks.push(next.value);
  }
  const bytes = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0);
  return bytes;
}

function ofChunk(read: () => Promise<Uint8Array>): ReadableStream {
  let isCancelled = false;
  const source: UnderlyingDefaultSource = {
    async pull(controller) {
      const chunk = await read();
      if (isCancelled) return;
      if (chunk.length > 0) controller.enqueue(chunk);
      controller.close();
    },
    cancel: () => void (isCancelled = true),
  };
  return new ReadableStream(source, { highWaterMark: 0 });
}

kernel.hooks.streams = {
  isStream: (value) => value instanceof ReadableStream,
  isDisturbed: (stream) => Reflect.get(stream, '_disturbed') === true,
  ofChunk,
  readAll,
};

const classes = { ...polyfill, TextDecoderStream, TextEncoderStream };
kernel.shared.webStreams = classes;
for (const [name, value] of Object.entries({ ...classes, TextDecoder }))
  Object.defineProperty(globalThis, name, { value, writable: true, configurable: true });
kernel.views.set(ReadableStream.prototype, ({ locked }: ReadableStream) => ({ locked }));
kernel.expose({ 'start-streams'(): void {} });
