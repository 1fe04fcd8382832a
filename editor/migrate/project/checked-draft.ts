// One version of a draft with what the checker found in it, arranged for the questions that rewrites ask.

import type { CheckedProgram } from "../../../frontend/checker/checked-program.ts";
import type { CheckerCode } from "../../../frontend/checker/codes.ts";
import type { Span } from "../../../frontend/source-file.ts";
import type * as Syntax from "../../../frontend/syntax/tree.ts";
import type { Node } from "../../../frontend/syntax/walk.ts";
import type { CompositeType, Type } from "../../../frontend/types/model.ts";
import { invalidType } from "../../../frontend/types/primitives.ts";
import { IndexedProgram, nodesWithin } from "../../indexing/indexed-program.ts";
import type { TextEdit } from "../../text/edits.ts";
import { type DetailsOf, detailsOf } from "./details.ts";
import type { Change, Draft, Mark } from "./draft.ts";
import { typesWithin, typesWrittenIn } from "./written-types.ts";

export interface Finding<Code extends CheckerCode> extends Span {
  readonly details: DetailsOf<Code>;
  /** The expression that the error is about, if it is about one. */
  readonly expression: Syntax.Expression | undefined;
}

export class CheckedDraft extends IndexedProgram {
  readonly draft: Draft;
  readonly program: CheckedProgram;
  /** In source order, each before those within it. */
  readonly nodes: Node[];

  constructor(draft: Draft, program: CheckedProgram) {
    super(program);
    this.draft = draft;
    this.program = program;
    this.nodes = nodesWithin(program.syntax);
  }

  get typeNodes(): Syntax.TypeNode[] {
    return this.nodes.flatMap(typesWrittenIn).flatMap(typesWithin);
  }

  get composites(): { declaration: Syntax.CompositeDeclaration; type: CompositeType }[] {
    return this.all("Composite").flatMap((declaration) => {
      const type = this.facts.declaredTypes.get(declaration);
      return type?.kind === "composite" ? { declaration, type } : [];
    });
  }

  override typeOf(expression: Syntax.Expression): Type {
    return this.facts.expressionTypes.get(expression) ?? invalidType;
  }

  findings<Code extends CheckerCode>(code: Code): Finding<Code>[] {
    const { file, diagnostics } = this.program;
    return diagnostics.flatMap((diagnostic) => {
      if (diagnostic.code !== code) return [];
      const [start, end] = [file.offsetAt(diagnostic.start), file.offsetAt(diagnostic.end)];
      const expression = this.nodes.find(
        (node): node is Syntax.Expression => node.start === start && node.end === end && this.#isExpression(node),
      );
      return { start, end, expression, details: detailsOf(diagnostic, code) };
    });
  }

  change(edits: readonly TextEdit[], ...marks: Mark[]): Change {
    return { draft: this.draft, edits, marks };
  }

  /** The target of an assignment has no recorded type. */
  #isExpression(node: Node): node is Syntax.Expression {
    const checked: ReadonlyMap<Node, Type> = this.facts.expressionTypes;
    return checked.has(node) || node.kind === "Member" || node.kind === "Index" || node.kind === "Invocation";
  }
}
