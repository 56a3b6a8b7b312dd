/** Small stand-ins for what Express depends on and the sandbox has no use for. */
import { kernel } from '../../guest/extension.ts';
import type { NodeRuntime } from '../node/shared.ts';

const { modules } = kernel.shared.node as NodeRuntime;
const { StringDecoder } = modules.string_decoder as typeof import('node:string_decoder');

const ENCODINGS: Record<string, BufferEncoding> = {
  utf8: 'utf8',
  utf16: 'utf16le',
  utf16le: 'utf16le',
  latin1: 'latin1',
  iso88591: 'latin1',
  ascii: 'ascii',
  usascii: 'ascii',
};

const encodingOf = (charset: string): BufferEncoding | undefined =>
  ENCODINGS[charset.toLowerCase().replace(/\W/g, '')];

export const iconv = {
  encodingExists: (charset: string): boolean => encodingOf(charset) !== undefined,
  decode: (bytes: Buffer, charset: string): string => bytes.toString(encodingOf(charset)),
  getDecoder(charset: string): object {
    // The body parser looks for these words.
    if (!encodingOf(charset)) throw new Error(`Encoding not recognized: '${charset}'`);
    return new StringDecoder(encodingOf(charset));
  },
};

export const debug = (): (() => void) => () => {};

export const depd = (): object => Object.assign(() => {}, { function: (fn: unknown) => fn, property() {} });

export const net = {
  isIP: (host: string): number => (/^\d+(\.\d+){3}$/.test(host) ? 4 : host.includes(':') ? 6 : 0),
};
