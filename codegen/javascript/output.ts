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

  interface BlockStatement {
    /** Stands in for the statements. */
    printed?: Printed | undefined;
  }
}

/** Statements that were printed before the code around them, as if they stood alone. */
export interface Printed {
  readonly lines: readonly string[];
  /** Where they were printed without marks, a function that works those out. */
  readonly marks: readonly Mark[] | (() => readonly Mark[]);
  /** The variables that they mention. */
  readonly names: readonly string[];
}

/** Some lines of the output, whose marks can be worked out without those of the others. */
export interface Stretch {
  readonly firstLine: number;
  readonly lastLine: number;
  marks(): Mark[];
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

/** What ends a line and indents the next, for the usual depths. */
const lineBreaks = Array.from({ length: 16 }, (_, depth) => `\n${INDENT.repeat(depth)}`);

export class Output {
  code = "";
  readonly marks: Mark[] = [];
  readonly stretches: Stretch[] = [];
  /** The number of the present line, from 0. */
  line = 0;
  /** What the next text stands for. */
  origin: Origin = { offset: undefined, frame: undefined };
  /** How many levels the next line is indented. */
  depth = 0;
  #lineStart = 0;
  /** That of the last mark, if it is on this line. */
  #markedOrigin: Origin | undefined;
  #isMarkDue = false;

  /** `text` holds no line break. `name` is what Cadence calls a variable that stands here under another. */
  write(text: string, name?: string): void {
    if (this.#isMarkDue || name) this.#addMark(name);
    this.code += text;
  }

  endStatement(): void {
    this.#isMarkDue = false;
    this.code += ";";
  }

  newLine(depth = this.depth): void {
    this.#isMarkDue = false;
    this.#markedOrigin = undefined;
    this.line++;
    this.#lineStart = this.code.length + 1;
    this.code += lineBreaks[depth] ?? `\n${INDENT.repeat(depth)}`;
  }

  /** Continues with these lines, of which the first goes on the present one. That must be empty. */
  insert({ lines, marks }: Printed): void {
    const indentation = INDENT.repeat(this.depth);
    const firstLine = this.line;
    this.code += lines.join(`\n${indentation}`);
    this.line += lines.length - 1;
    if (typeof marks === "function") this.stretches.push(stretchOf(marks, firstLine, this.line, indentation.length));
    else for (const mark of marks) this.marks.push(moved(mark, firstLine, indentation.length));
  }

  /** Has the next text marked, unless the mark would say nothing new. */
  mark(origin: Origin): void {
    this.origin = origin;
    this.#isMarkDue = true;
  }

  #addMark(name: string | undefined): void {
    const { origin } = this;
    this.#isMarkDue = false;
    if (this.#markedOrigin ? this.#markedOrigin === origin && !name : origin.offset === undefined) return;
    this.#markedOrigin = origin;
    this.marks.push({ line: this.line, column: this.code.length - this.#lineStart, origin, name });
  }
}

function stretchOf(marks: () => readonly Mark[], firstLine: number, lastLine: number, indentation: number): Stretch {
  let placed: Mark[] | undefined;
  return { firstLine, lastLine, marks: () => (placed ??= marks().map((mark) => moved(mark, firstLine, indentation))) };
}

function moved({ line, column, origin, name }: Mark, down: number, right: number): Mark {
  return { line: line + down, column: column + right, origin, name };
}
