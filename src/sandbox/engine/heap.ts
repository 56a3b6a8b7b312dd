/** QuickJS's memory, as its allocator lays it out. */
import type { QuickJS } from 'quickjs-wasi';
import type { HeapImage } from './types.ts';

export type RawExports = ReturnType<QuickJS['_getExports']>;

/** The C stack fills the first mebibyte, and holds nothing between calls. */
const HEAP_START = 1 << 20;
const RESERVED_HEAP = 12 << 20;
const FOOTER_SIZE = 64;
const PAGE = 1 << 16;

export class Heap {
  /** How many images have been loaded. Handles from an earlier generation point at nothing. */
  generation = 0;
  readonly #raw: RawExports;

  constructor(raw: RawExports) {
    this.#raw = raw;
    // Reserved up front, so that ordinary runs never grow the memory and can reuse this instance.
    raw.wasm_free(raw.wasm_malloc(RESERVED_HEAP));
  }

  get #size(): number {
    return this.#raw.memory.buffer.byteLength;
  }

  get stackInUse(): number {
    return HEAP_START - (this.#raw.__stack_pointer.value as number);
  }

  /** The allocator grows the memory a page at a time, which is slow in the host. A hungry run gets more at once. */
  growAhead(used: number): void {
    if (used > RESERVED_HEAP && used > this.#size * 0.8)
      this.#raw.wasm_free(this.#raw.wasm_malloc(used >> 1));
  }

  save(spare?: HeapImage): HeapImage {
    const end = this.#endOfUsedHeap();
    const memory = new Uint8Array(this.#raw.memory.buffer);
    const size = end - HEAP_START;
    const buffer = spare?.bytes.buffer;
    const bytes =
      buffer && buffer.byteLength >= size ? new Uint8Array(buffer, 0, size) : new Uint8Array(size);
    bytes.set(memory.subarray(HEAP_START, end));
    return { bytes, footer: memory.slice(-FOOTER_SIZE), memorySize: memory.length };
  }

  /** Memory cannot shrink, and the allocator would lose track of any that it did not ask for. */
  canLoad(image: HeapImage): boolean {
    return this.#size <= image.memorySize;
  }

  load(image: HeapImage): void {
    if (image.memorySize > this.#size) this.#raw.memory.grow((image.memorySize - this.#size) / PAGE);
    const memory = new Uint8Array(this.#raw.memory.buffer);
    memory.set(image.bytes, HEAP_START);
    memory.set(image.footer, image.memorySize - FOOTER_SIZE);
    this.generation++;
    // A run that was cut short leaves the stack pointer wherever it was.
    this.#raw.__stack_pointer.value = HEAP_START;
  }

  /** Asks the allocator for a large block: if all after it is free, the block marks the end of what is in use. */
  #endOfUsedHeap(): number {
    const block = this.#raw.wasm_malloc(1 << 20);
    const view = new DataView(this.#raw.memory.buffer);
    const chunkSize = (address: number): number => view.getUint32(address - 4, true) & ~7;
    const next = block + chunkSize(block);
    const isLast =
      next + chunkSize(next) >= this.#size - FOOTER_SIZE && (view.getUint32(next - 4, true) & 2) === 0;
    this.#raw.wasm_free(block);
    return isLast ? block + FOOTER_SIZE : this.#size;
  }
}
