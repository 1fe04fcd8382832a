//     if ready { start() }      $counters.reach(0);
//                               if ($counters.test(1, ready)) { $counters.reach(3); start(); }
//
// A branch is counted by the outcome of its test, so that an arm with no code of its own needs none added.
// Counting uses no fuel: a program ends in the same way with it and without.

import type { Span } from "../../frontend/source-file.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import * as js from "../javascript/builders.ts";
import { type Decision, type FunctionNode, noProbes, type Probes } from "../probes/probes.ts";

/** The name under which the emitted code expects its `Counters`. */
export const COUNTERS = "$counters";

export interface Counters {
  reach(counter: number): void;
  /** These two give the value back. For `false`, and for nil, they advance the next counter instead. */
  test(counter: number, value: boolean): boolean;
  optional<Value>(counter: number, value: Value): Value;
}

export type BranchKind = "if" | "guard" | "switch" | "condition" | "?:" | "??" | "?." | "&&" | "||";

export interface Site {
  readonly span: Span;
  readonly counter: number;
}

/** Notes what each counter stands for. Generating the same program again, for its positions, gives the same code. */
export class CountingProbes implements Probes {
  readonly statements = new Map<Span, Site>();
  readonly functions = new Map<Span, Site & { readonly name: string; readonly heading: Span }>();
  readonly branches = new Map<Span, { readonly kind: BranchKind; readonly span: Span; readonly arms: Site[] }>();
  /** How many counters there are. */
  size = 0;
  readonly turn = noProbes.turn;
  readonly detour = noProbes.detour;
  readonly operand = noProbes.operand;
  readonly #arrivals = new Map<Span, number>();

  statement(node: Syntax.Statement | Syntax.TestCondition): js.Statement[] {
    const counter = this.#arrivalAt(node);
    // To `flow test`, a variable is the only declaration that is a statement.
    if (node.kind !== "Function" && node.kind !== "Pragma") this.statements.set(node, { span: node, counter });
    if (node.kind === "Switch" && node.cases.length > 0) {
      const arms = node.cases.map((each) => ({ span: each, counter: this.#arrivalAt(each.statements[0] ?? each) }));
      this.branches.set(node, { kind: "switch", span: node, arms });
    }
    return [js.statement(count("reach", counter))];
  }

  entry(node: FunctionNode, name: string): js.Statement[] {
    const counter = this.#arrivalAt(node.body ?? node);
    const heading = { start: node.start, end: node.body?.start ?? node.end };
    this.functions.set(node, { span: node, counter, name, heading });
    return [js.statement(count("reach", counter))];
  }

  decision(node: Decision, value: js.Expression): js.Expression {
    const [kind, taken, other] = armsOf(node);
    const counter = this.branches.get(node)?.arms[0]?.counter ?? this.#reserve(2);
    const arms = [taken, other].map((span, index) => ({ span, counter: counter + index }));
    this.branches.set(node, { kind, span: node, arms });
    return count(kind === "??" || kind === "?." ? "optional" : "test", counter, value);
  }

  #arrivalAt(node: Span): number {
    const counter = this.#arrivals.get(node) ?? this.#reserve(1);
    this.#arrivals.set(node, counter);
    return counter;
  }

  #reserve(amount: number): number {
    this.size += amount;
    return this.size - amount;
  }
}

function count(method: keyof Counters, counter: number, ...values: js.Expression[]): js.Expression {
  return js.invoke(js.name(COUNTERS), method, [js.literal(counter), ...values]);
}

/** The text that a report marks when the test was never true (or never held a value), and when it was never not. */
function armsOf(node: Decision): [BranchKind, Span, Span] {
  switch (node.kind) {
    case "If":
      return ["if", node, node.whenFalse ?? node];
    case "Guard":
      return ["guard", node.test, node.otherwise];
    case "TestCondition":
      return ["condition", node.test, node.message ?? node.test];
    case "Conditional":
      return ["?:", node.whenTrue, node.whenFalse];
    case "Member":
      return ["?.", node.name, { start: node.receiver.end, end: node.name.start }];
    case "Binary":
      if (node.operator === "&&") return ["&&", node.right, node.left];
      return [node.operator === "||" ? "||" : "??", node.left, node.right];
  }
}
