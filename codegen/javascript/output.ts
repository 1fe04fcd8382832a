// The text that is being printed, and the marks that tie it to Cadence.

/** The Cadence that a node stands for. Without a frame, the node only serves that code, and no stack shows it. */
export interface Origin {
  /** Absent where it is that of the parent. */
  readonly offset: number | undefined;
  readonly frame: string | undefined;
}

declare module "estree" {
  interface BaseNodeWithoutComments {
    origin?: Origin | undefined;
  }
}

/** From this place of the output on, up to the next mark or the end of the line. Both numbers count from 0. */
export interface Mark {
  readonly line: number;
  readonly column: number;
  readonly origin: Origin;
  /** What Cadence calls the variable that stands here under another name. */
  readonly name: string | undefined;
}

const INDENT = "  ";

export class Output {
  code = "";
  readonly marks: Mark[] = [];
  /** What the next text stands for. */
  origin: Origin = { offset: undefined, frame: undefined };
  /** How many levels the next line is indented. */
  depth = 0;
  /** What ends a line and indents the next, by depth. */
  readonly #lineBreaks: string[] = [];
  #line = 0;
  #lineStart = 0;
  /** That of the last mark, if it is on this line. */
  #markedOrigin: Origin | undefined;
  #isMarkDue = false;
  #dueName: string | undefined;

  /** `text` holds no line break. */
  write(text: string): void {
    if (this.#isMarkDue) this.#addMark();
    this.code += text;
  }

  endStatement(): void {
    this.#isMarkDue = false;
    this.code += ";";
  }

  newLine(depth = this.depth): void {
    this.#isMarkDue = false;
    this.#markedOrigin = undefined;
    this.#line++;
    this.#lineStart = this.code.length + 1;
    this.#lineBreaks[depth] ??= `\n${INDENT.repeat(depth)}`;
    this.code += this.#lineBreaks[depth];
  }

  /** Has the next text marked, unless the mark would say nothing new. */
  mark(origin: Origin, name?: string): void {
    this.origin = origin;
    this.#isMarkDue = true;
    this.#dueName = name;
  }

  #addMark(): void {
    const { origin } = this;
    const name = this.#dueName;
    this.#isMarkDue = false;
    if (this.#markedOrigin ? this.#markedOrigin === origin && !name : origin.offset === undefined) return;
    this.#markedOrigin = origin;
    this.marks.push({ line: this.#line, column: this.code.length - this.#lineStart, origin, name });
  }
}
