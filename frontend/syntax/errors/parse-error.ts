import type { Span } from "../../source-file.ts";
import type { SyntaxCode } from "./codes.ts";
import type { SyntaxDetails } from "./details.ts";

/** A syntax error. It is thrown to abandon a construct, and is no `Error` because nobody needs its stack. */
export class Mistake implements Span {
  readonly code: SyntaxCode;
  readonly start: number;
  readonly end: number;
  readonly message: string;
  readonly hint: string | undefined;
  details: SyntaxDetails | undefined = undefined;

  constructor(code: SyntaxCode, span: Span, message: string, hint?: string) {
    this.code = code;
    this.start = span.start;
    this.end = span.end;
    this.message = message;
    this.hint = hint;
  }

  breaking(details: SyntaxDetails | undefined): this {
    this.details = details;
    return this;
  }
}

/** A mistake after which the rest of the file is not read. */
export class FatalMistake extends Mistake {}
