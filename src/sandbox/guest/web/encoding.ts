import { bridge } from '../bridge.ts';
import { browserException } from './dom-exception.ts';
import { failedToExecute } from './idl.ts';

type Binary = ArrayBuffer | ArrayBufferView;

export const isBinary = (value: unknown): value is Binary =>
  value instanceof ArrayBuffer || ArrayBuffer.isView(value);

export const encodeUtf8 = (text: string): Uint8Array<ArrayBuffer> =>
  new Uint8Array(bridge.callHost('encodeUtf8', text) as number[]);

export const bytesOf = (data: Binary): Uint8Array =>
  ArrayBuffer.isView(data)
    ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
    : new Uint8Array(data);

export const decodeUtf8 = (data: Binary): string =>
  bridge.callHost('decodeUtf8', [...bytesOf(data)]) as string;

export const utf8Length = (text: string): number =>
  encodeURIComponent(text.toWellFormed()).replace(/%../g, '.').length;

export class TextEncoder {
  get encoding(): string {
    return 'utf-8';
  }

  encode(text: unknown = ''): Uint8Array {
    return encodeUtf8(`${text}`);
  }
}

export class TextDecoder {
  get encoding(): string {
    return 'utf-8';
  }

  decode(data: Binary = new Uint8Array()): string {
    return decodeUtf8(data);
  }
}

export function btoa(input: unknown): string {
  const text = `${input}`;
  if (/[^\0-\xff]/.test(text)) {
    const message = 'The string to be encoded contains characters outside of the Latin1 range.';
    throw browserException(failedToExecute('btoa', 'Window') + message, 'InvalidCharacterError');
  }
  return Uint8Array.from(text, (character) => character.charCodeAt(0)).toBase64();
}

export function atob(input: unknown): string {
  const text = `${input}`.replace(/[ \t\n\f\r]/g, '');
  const bare = text.length % 4 === 0 ? text.replace(/==?$/, '') : text;
  if (bare.length % 4 === 1 || /[^A-Za-z0-9+/]/.test(bare)) {
    const message = 'The string to be decoded is not correctly encoded.';
    throw browserException(failedToExecute('atob', 'Window') + message, 'InvalidCharacterError');
  }
  return Array.from(Uint8Array.fromBase64(bare), (byte) => String.fromCharCode(byte)).join('');
}
