import type { Hint } from "../../diagnostics/hints.ts";
import type { Span } from "../../source-file.ts";
import type { SyntaxCode } from "./codes.ts";
import type { SyntaxDetails } from "./details.ts";

/**
 * A syntax error. It is thrown to abandon a construct, and does not extend `Error`, because capturing a stack is slow.
 */
export class ParseError implements Span {
  readonly code: SyntaxCode;
  readonly start: number;
  readonly end: number;
  readonly message: string;
  readonly hint: Hint | undefined;
  details: SyntaxDetails | undefined = undefined;

  constructor(code: SyntaxCode, span: Span, message: string, hint?: Hint) {
    this.code = code;
    this.start = span.start;
    this.end = span.end;
    this.message = message;
    this.hint = hint;
  }

  withDetails(details: SyntaxDetails | undefined): this {
    this.details = details;
    return this;
  }
}

/** An error after which the rest of the file is not read. */
export class FatalParseError extends ParseError {}
