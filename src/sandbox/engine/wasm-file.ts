/** The engine's WebAssembly: where its package keeps it, and its name in dist/ and in a built site. */
export const WASM_SOURCE = 'quickjs-wasi/quickjs.wasm';
export const WASM_FILE = 'quickjs.wasm';
