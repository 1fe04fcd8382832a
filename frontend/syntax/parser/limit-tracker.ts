import type { Span } from "../../source-file.ts";
import { FatalParseError, ParseError } from "../errors/parse-error.ts";
import { syntaxLimits } from "../limits.ts";

/** Enforces `syntaxLimits` on nesting, and on the tokens that are read twice when the parser backtracks after a `<`. */
export class LimitTracker {
  private expressions = 0;
  private types = 0;
  /** The level in the tree of the node that is being read. */
  private level = 0;
  /** How many `<` are open, from the sign to the end of its right operand or argument list. */
  private ambiguities = 0;
  /** The deepest level so far within the node that is being read. */
  private deepest = 0;
  private rereadInExpression = 0;
  private rereadInProgram = 0;

  /** Starts a child node. Give the result to `leave`. */
  enter(span: Span): number {
    const outer = this.deepest;
    this.deepest = this.level++;
    this.addParent(span);
    return outer;
  }

  leave(outer: number): void {
    this.level--;
    if (outer > this.deepest) this.deepest = outer;
  }

  /** What was read since `enter` becomes the child of a new node, as `a + b` does in `a + b + c`. */
  addParent(span: Span): void {
    if (++this.deepest <= syntaxLimits.treeDepth) return;
    const message = `the code is nested or chained deeper than the limit of ${syntaxLimits.treeDepth} levels`;
    throw new FatalParseError("syntax-limit", span, message, "split it into several statements or functions");
  }

  enterExpression(span: Span): number {
    if (++this.expressions <= syntaxLimits.expressionNesting) return this.enter(span);
    const message = `expressions are nested deeper than the limit of ${syntaxLimits.expressionNesting} levels`;
    throw new ParseError("syntax-limit", span, message, "put an inner part in a constant first").withDetails({
      rule: "expression-depth",
    });
  }

  leaveExpression(outer: number): void {
    this.expressions--;
    this.leave(outer);
  }

  enterType(span: Span): number {
    if (++this.types <= syntaxLimits.typeNesting) return this.enter(span);
    const message = `types are nested deeper than the limit of ${syntaxLimits.typeNesting} levels`;
    throw new ParseError("syntax-limit", span, message).withDetails({ rule: "type-depth" });
  }

  leaveType(outer: number): void {
    this.types--;
    this.leave(outer);
  }

  enterAmbiguity(): void {
    if (this.ambiguities++ === 0) this.rereadInExpression = 0;
  }

  leaveAmbiguity(): void {
    this.ambiguities--;
  }

  reread(tokenCount: number, span: Span): void {
    this.rereadInExpression += tokenCount;
    this.rereadInProgram += tokenCount;
    const { rereadTokensPerExpression, rereadTokensPerProgram } = syntaxLimits;
    const isLocal = this.rereadInExpression > rereadTokensPerExpression;
    if (!isLocal && this.rereadInProgram <= rereadTokensPerProgram) return;
    const limit = isLocal ? `${rereadTokensPerExpression} in one expression` : `${rereadTokensPerProgram} in one file`;
    const message = `too ambiguous: the tokens that are read twice after a \`<\` pass the limit of ${limit}`;
    const hint = "each `<` is first tried as the start of type arguments; write `b > a` for `a < b`";
    throw new FatalParseError("syntax-limit", span, message, hint).withDetails({
      rule: isLocal ? "local-ambiguity" : "global-ambiguity",
    });
  }

  /** The state of nesting, to be restored when a construct is abandoned. */
  save(): Nesting {
    const { expressions, types, level, ambiguities, deepest } = this;
    return { expressions, types, level, ambiguities, deepest };
  }

  restore(nesting: Nesting): void {
    Object.assign(this, nesting);
  }
}

type Nesting = Readonly<Record<"expressions" | "types" | "level" | "ambiguities" | "deepest", number>>;
