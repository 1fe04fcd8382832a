// The `mappings` of a source map, written as they come, so that no list of segments is built.

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const SEMICOLON = 59;
const COMMA = 44;

/** Segments are added in the order of the output. All numbers count from 0. */
export class Mappings {
  readonly #names = new Map<string, number>();
  #bytes = new Uint8Array(1024);
  #length = 0;
  #line = 0;
  // Each number is written as its difference from the last of its kind.
  #column = 0;
  #source = 0;
  #sourceLine = 0;
  #sourceColumn = 0;
  #name = 0;

  get names(): string[] {
    return [...this.#names.keys()];
  }

  /** By itself, it says that the output from here on stands for no source. */
  startSegment(line: number, column: number): void {
    if (this.#line === line && this.#length > 0) this.#push(COMMA);
    for (; this.#line < line; this.#line++) {
      this.#push(SEMICOLON);
      this.#column = 0;
    }
    this.#number(column - this.#column);
    this.#column = column;
  }

  /** Says what the segment that was just started stands for. */
  pointAt(source: number, line: number, column: number, name: string | undefined): void {
    this.#number(source - this.#source);
    this.#number(line - this.#sourceLine);
    this.#number(column - this.#sourceColumn);
    this.#source = source;
    this.#sourceLine = line;
    this.#sourceColumn = column;
    if (name === undefined) return;
    const index = this.#names.get(name) ?? this.#names.set(name, this.#names.size).size - 1;
    this.#number(index - this.#name);
    this.#name = index;
  }

  toString(): string {
    return new TextDecoder().decode(this.#bytes.subarray(0, this.#length));
  }

  /** The sign is the lowest bit. Each digit holds five bits, the lowest first, and a sixth if more follow. */
  #number(value: number): void {
    let rest = value < 0 ? (-value << 1) | 1 : value << 1;
    for (; rest >= 32; rest >>>= 5) this.#push(DIGITS.charCodeAt((rest & 31) | 32));
    this.#push(DIGITS.charCodeAt(rest));
  }

  #push(byte: number): void {
    if (this.#length === this.#bytes.length) {
      const longer = new Uint8Array(2 * this.#length);
      longer.set(this.#bytes);
      this.#bytes = longer;
    }
    this.#bytes[this.#length++] = byte;
  }
}
