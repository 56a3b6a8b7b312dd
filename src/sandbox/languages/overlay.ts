const GAP = /(\s|\/\/.*|\/\*[^]*?\*\/)*/y;

/** A text whose characters can be changed, but never moved. */
export class Overlay {
  readonly #source: string;
  readonly #characters: string[];

  constructor(source: string) {
    this.#source = source;
    this.#characters = source.split('');
  }

  /** Line breaks stay. */
  blank(start: number, end: number): void {
    for (let offset = start; offset < end; offset++)
      if (!/[\r\n]/.test(this.#source.charAt(offset))) this.#characters[offset] = ' ';
  }

  put(offset: number, character: string): void {
    this.#characters[offset] = character;
  }

  isBlank(offset: number): boolean {
    return this.#characters[offset] === ' ';
  }

  /** The offset of the source's next token. */
  tokenFrom(offset: number): number {
    GAP.lastIndex = offset;
    GAP.test(this.#source);
    return GAP.lastIndex;
  }

  /** Blanks the source's next token if it is this character. */
  blankNext(offset: number, character: string): void {
    const at = this.tokenFrom(offset);
    if (this.#source[at] === character) this.blank(at, at + 1);
  }

  toString(): string {
    return this.#characters.join('');
  }
}
