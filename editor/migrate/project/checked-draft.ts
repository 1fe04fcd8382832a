// One version of a draft with what the checker found in it, arranged for the questions that rewrites ask.

import type { CheckedProgram, Facts } from "../../../frontend/checker/checked-program.ts";
import type { CheckerCode } from "../../../frontend/checker/codes.ts";
import type { Span } from "../../../frontend/source-file.ts";
import type * as Syntax from "../../../frontend/syntax/tree.ts";
import { forEachChild, type Node } from "../../../frontend/syntax/walk.ts";
import type { Position } from "../../../frontend/types/diagnostics/diagnostic.ts";
import type { CompositeType, Type } from "../../../frontend/types/model.ts";
import { invalidType } from "../../../frontend/types/primitives.ts";
import type { TextEdit } from "../../text/edits.ts";
import { type DetailsOf, detailsOf } from "./details.ts";
import type { Change, Draft, Mark } from "./draft.ts";
import { typesWithin, typesWrittenIn } from "./written-types.ts";

type NodeOf<Kind extends Node["kind"]> = Extract<Node, { kind: Kind }>;

export interface Finding<Code extends CheckerCode> extends Span {
  readonly details: DetailsOf<Code>;
  /** The expression that the error is about, if it is about one. */
  readonly expression: Syntax.Expression | undefined;
}

export class CheckedDraft {
  readonly draft: Draft;
  readonly program: CheckedProgram;
  readonly facts: Facts;
  /** In source order, each before those within it. */
  readonly nodes: Node[];
  readonly #parents: Map<Node, Node>;

  constructor(draft: Draft, program: CheckedProgram) {
    this.draft = draft;
    this.program = program;
    this.facts = program.facts;
    this.#parents = parentsBelow(program.syntax);
    this.nodes = [...this.#parents.keys()];
  }

  all<Kind extends Node["kind"]>(kind: Kind): NodeOf<Kind>[] {
    return this.nodes.filter((node): node is NodeOf<Kind> => node.kind === kind);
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

  parentOf(node: Node): Node | undefined {
    return this.#parents.get(node);
  }

  /** The innermost function around the node. */
  functionAround(node: Node): Syntax.FunctionParts | undefined {
    const parent = this.parentOf(node);
    return !parent || "isView" in parent ? parent : this.functionAround(parent);
  }

  /** The call whose callee this is. */
  callOf(callee: Node): Syntax.Invocation | undefined {
    const parent = this.parentOf(callee);
    return parent?.kind === "Invocation" && parent.callee === callee ? parent : undefined;
  }

  typeOf(expression: Syntax.Expression): Type {
    return this.facts.expressionTypes.get(expression) ?? invalidType;
  }

  findings<Code extends CheckerCode>(code: Code): Finding<Code>[] {
    return this.program.diagnostics.flatMap((diagnostic) => {
      if (diagnostic.code !== code) return [];
      const [start, end] = [this.#offsetOf(diagnostic.start), this.#offsetOf(diagnostic.end)];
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

  #offsetOf({ line, column }: Position): number {
    let lineStart = 0;
    for (let each = 1; each < line; each++) lineStart = this.program.file.text.indexOf("\n", lineStart) + 1;
    return lineStart + column - 1;
  }
}

/** The parent of each node below `root`, in source order. */
export function parentsBelow(root: Node, parents = new Map<Node, Node>()): Map<Node, Node> {
  forEachChild(root, (child) => parentsBelow(child, parents.set(child, root)));
  return parents;
}
