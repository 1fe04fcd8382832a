// The journal records what happens to a value, but not which value a variable holds. So a snapshot of a test file
// saves its top-level variables, and those of its helpers.

import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import { forEachChild, type Node } from "../../frontend/syntax/walk.ts";
import { propertyName } from "../../frontend/types/representation.ts";
import type { Library } from "./libraries.ts";

export interface SavedVariable {
  readonly exports: object;
  readonly property: string;
  readonly value: unknown;
}

export function saveVariables(libraries: readonly Library[]): SavedVariable[] {
  const saved: SavedVariable[] = [];
  for (const { program, unit } of libraries) {
    for (const { kind, name } of program.values.values()) {
      if (kind !== "var") continue;
      const property = propertyName(name);
      saved.push({ exports: unit.exports, property, value: unit.exports[property] });
    }
  }
  return saved;
}

export function restoreVariables(saved: readonly SavedVariable[]): void {
  for (const { exports, property, value } of saved) Reflect.set(exports, property, value);
}

/**
 * Whether a closure assigns to a local variable from outside it, which may then outlive a test. No snapshot holds that:
 *
 *     fun counter(): fun(): Int { var n = 0; return fun(): Int { n = n + 1; return n } }
 */
export function keepsStateInClosures({ syntax, facts }: CheckedProgram): boolean {
  let isFound = false;
  const visit = (node: Node, enclosing: Node | undefined): void => {
    for (const target of targetsOf(node)) {
      const binding = target.kind === "Identifier" ? facts.bindings.get(target) : undefined;
      const declaration = binding?.location ? undefined : binding?.declaration;
      if (declaration && enclosing && declaration.start < enclosing.start) isFound = true;
    }
    const isFunction = node.kind === "Function" || node.kind === "FunctionExpression";
    forEachChild(node, (child) => visit(child, isFunction ? node : enclosing));
  };
  visit(syntax, undefined);
  return isFound;
}

function targetsOf(node: Node): Syntax.Expression[] {
  return node.kind === "Assignment" ? [node.target] : node.kind === "Swap" ? [node.left, node.right] : [];
}
