/** These packages are Node's own modules, made to run elsewhere. */
declare module 'readable-stream' {
  export { default } from 'node:stream';
}
declare module 'path-browserify' {
  export { default } from 'node:path';
}
declare module 'string_decoder/lib/string_decoder.js' {
  export { StringDecoder } from 'node:string_decoder';
}
declare module 'readable-stream/lib/ours/errors.js' {
  export const codes: Record<string, new (...args: never[]) => Error>;
}
