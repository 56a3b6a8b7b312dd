/** `node:stream`, from the `readable-stream` package, joined to web streams. */
import type { Readable as NodeReadable, Writable as NodeWritable } from 'node:stream';
import './library-errors.ts';
import streams from 'readable-stream';
import { Buffer } from '../buffer.ts';

const { ReadableStream, WritableStream } = globalThis;

export const { Stream, Readable, Writable, finished } = streams;

const asBytes = (chunk: unknown): unknown => (Buffer.isBuffer(chunk) ? new Uint8Array(chunk) : chunk);

function readableToWeb(readable: NodeReadable): ReadableStream {
  let isCancelled = false;
  return new ReadableStream(
    {
      start(controller) {
        readable.pause().on('data', (chunk) => {
          if (isCancelled) return;
          controller.enqueue(readable.readableObjectMode ? chunk : asBytes(chunk));
          if (Number(controller.desiredSize) <= 0) readable.pause();
        });
        finished(readable, { writable: false }, (error) => {
          if (!isCancelled) void (error ? controller.error(error) : controller.close());
        });
      },
      pull: () => void readable.resume(),
      cancel(reason) {
        isCancelled = true;
        readable.destroy(reason);
      },
    },
    { highWaterMark: 16 },
  );
}

function readableFromWeb(stream: ReadableStream, options?: object): NodeReadable {
  const reader = stream.getReader();
  const readable: NodeReadable = new Readable({
    ...options,
    read() {
      reader.read().then(
        ({ done, value }) => readable.push(done ? null : value),
        (error) => readable.destroy(error),
      );
    },
    destroy(error, done) {
      // A stream that has failed refuses to be cancelled, with the error that is being reported already.
      const finish = (): void => done(error);
      reader.cancel(error).then(finish, finish);
    },
  });
  return readable;
}

function writableToWeb(writable: NodeWritable): WritableStream {
  const settle = (start: (done: (error?: unknown) => void) => void): Promise<void> =>
    new Promise((resolve, reject) => start((error) => (error ? reject(error) : resolve())));
  return new WritableStream({
    start: (controller) => void finished(writable, (error) => error && controller.error(error)),
    write: (chunk) => settle((done) => writable.write(chunk, done)),
    close: () => settle((done) => writable.end(done)),
    abort: (reason) => void writable.destroy(reason),
  });
}

function writableFromWeb(stream: WritableStream, options?: object): NodeWritable {
  const writer = stream.getWriter();
  return new Writable({
    ...options,
    write: (chunk, _encoding, done) => void writer.write(chunk).then(() => done(), done),
    final: (done) => void writer.close().then(() => done(), done),
    destroy: (error, done) => (error ? void writer.abort(error).finally(() => done(error)) : done(null)),
  });
}

Object.assign(Readable, { toWeb: readableToWeb, fromWeb: readableFromWeb });
Object.assign(Writable, { toWeb: writableToWeb, fromWeb: writableFromWeb });
Stream.setDefaultHighWaterMark(false, 64 * 1024);

async function buffer(stream: AsyncIterable<string | Uint8Array>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of stream) chunks.push(Buffer.from(chunk));
  return Buffer.concat(chunks);
}

type Source = Parameters<typeof buffer>[0];

export const consumers = {
  buffer,
  text: async (stream: Source): Promise<string> => String(await buffer(stream)),
  json: async (stream: Source): Promise<unknown> => JSON.parse(String(await buffer(stream))),
  arrayBuffer: async (stream: Source): Promise<ArrayBuffer> => new Uint8Array(await buffer(stream)).buffer,
};
