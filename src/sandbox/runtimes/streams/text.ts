/** Text to and from chunks of bytes, where a chunk may end in the middle of a character. */
import { TransformStream } from 'web-streams-polyfill';

const WholeDecoder = globalThis.TextDecoder;
const encoder = new TextEncoder();

/** How many bytes at the end are the start of a character that is not complete. */
function unfinishedLength(bytes: Uint8Array): number {
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const byte = bytes[bytes.length - back] as number;
    if (byte < 0x80) return 0;
    if (byte >= 0xc0) return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? back : 0;
  }
  return 0;
}

export class TextDecoder extends WholeDecoder {
  readonly #isFatal: boolean;
  #held = new Uint8Array();

  constructor(_label?: string, options?: TextDecoderOptions) {
    super();
    this.#isFatal = options?.fatal === true;
  }

  override decode(data: AllowSharedBufferSource = new Uint8Array(), options?: TextDecodeOptions): string {
    const given = ArrayBuffer.isView(data)
      ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
      : new Uint8Array(data);
    const bytes = new Uint8Array(this.#held.length + given.length);
    bytes.set(this.#held);
    bytes.set(given, this.#held.length);
    const end = bytes.length - (options?.stream ? unfinishedLength(bytes) : 0);
    this.#held = bytes.slice(end);
    const text = super.decode(bytes.subarray(0, end));
    // A bad byte becomes U+FFFD, so the text no longer encodes to the same bytes.
    if (
      this.#isFatal &&
      text.includes('\ufffd') &&
      encoder.encode(text).join() !== bytes.subarray(0, end).join()
    )
      throw new TypeError("Failed to execute 'decode' on 'TextDecoder': The encoded data was not valid.");
    return text;
  }
}

export class TextDecoderStream extends TransformStream<Uint8Array, string> {
  constructor() {
    const decoder = new TextDecoder();
    const pass = (text: string, controller: { enqueue(text: string): void }): void =>
      void (text && controller.enqueue(text));
    super({
      transform: (chunk, controller) => pass(decoder.decode(chunk, { stream: true }), controller),
      flush: (controller) => pass(decoder.decode(), controller),
    });
  }
}

export class TextEncoderStream extends TransformStream<string, Uint8Array> {
  constructor() {
    super({ transform: (text, controller) => controller.enqueue(encoder.encode(text)) });
  }
}
