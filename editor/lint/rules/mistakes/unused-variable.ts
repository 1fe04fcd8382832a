//     access(all) fun charge(amount: UFix64, fee: UFix64): UFix64 {
//         let total = amount + 1.0
//         return amount
//     }

import type * as Syntax from "../../../../frontend/syntax/tree.ts";
import type { Node } from "../../../../frontend/syntax/walk.ts";
import { allConformances } from "../../../../frontend/types/conformances.ts";
import { neverType } from "../../../../frontend/types/primitives.ts";
import { isResource } from "../../../../frontend/types/properties.ts";
import { type IndexedProgram, isKind, type NodeOf, nodesWithin } from "../../../indexing/indexed-program.ts";
import { isPublic } from "../../analysis/audience.ts";
import { builtInAccess, referencesTo, requirementsOf } from "../../analysis/calls.ts";
import { isExpectedToFail } from "../../analysis/purpose.ts";
import { type Report, type Rule, removingLine } from "../rule.ts";

export const unusedVariable: Rule = {
  code: "unused-variable",
  category: "unused-variable-hint",
  *check(program) {
    // After an error, the checker may have skipped a use.
    const unresolved = new Set(program.all("Identifier").flatMap((node) => (program.named(node) ? [] : node.text)));
    const isUnread = (name: Syntax.Name): boolean => {
      const binding = program.facts.bindings.get(name);
      if (!binding || name.text.startsWith("_") || unresolved.has(name.text) || isResource(binding.type)) return false;
      return program.usesOf(binding).every((use) => isOverwritten(program, use));
    };
    for (const node of program.all("Variable")) {
      if (!isPublic(node) && isUnread(node.name) && !isThereForEffect(program, node))
        yield aboutVariable(program, node);
    }
    for (const node of program.all("Function", "SpecialFunction", "Transaction")) {
      const unread = node.parameters.filter(({ name }) => isUnread(name));
      if (unread.length === 0 || hasFixedParameters(program, node) || isStub(program, node)) continue;
      for (const { name, label } of unread) {
        const kept = label || node.kind === "Transaction" ? `_${name.text}` : `${name.text} _${name.text}`;
        const hint = `use it or remove it; if it must stay, write \`${kept}\``;
        yield { node, span: name, message: `the parameter \`${name.text}\` is never used`, hint };
      }
    }
  },
};

function isOverwritten(program: IndexedProgram, use: Node): boolean {
  const parent = program.parentOf(use);
  return parent?.kind === "Assignment" && parent.target === use;
}

function aboutVariable(program: IndexedProgram, node: Syntax.VariableDeclaration): Report {
  const { name } = node;
  const isAssigned = program.usesOf(program.declaredBy(node)).length > 0;
  return {
    node,
    span: name,
    message: `\`${name.text}\` is ${isAssigned ? "assigned, but never read" : "never used"}`,
    hint: `use it or remove it; if it must stay, call it \`_${name.text}\``,
    fix: !isAssigned && isRemovable(program, node) ? removingLine(`Remove \`${name.text}\``, program, node) : undefined,
  };
}

function isRemovable(program: IndexedProgram, node: Syntax.VariableDeclaration): boolean {
  if (!node.value.kind.endsWith("Literal") || nodesWithin(node.value).length > 1) return false;
  const parent = program.parentOf(node);
  if (!isKind(parent, "Block", "Function", "SpecialFunction")) return false;
  const block = parent.kind === "Block" ? parent : parent.body;
  // An interface's function is no default without a statement, so one that cannot be removed must stay.
  return block?.statements.some(({ kind }) => kind !== "Variable") ?? false;
}

/** Whether something else decides them: an interface, the function type that it is passed as, or the signers. */
function hasFixedParameters(
  program: IndexedProgram,
  node: NodeOf<"Function" | "SpecialFunction" | "Transaction">,
): boolean {
  if (node.kind === "Transaction") return false;
  const container = program.containerOf(node);
  if (!node.body || container?.isInterface || container?.keyword === "transaction") return true;
  if (node.kind === "SpecialFunction")
    return container !== undefined && allConformances(container).some(({ initializer }) => initializer);
  return requirementsOf(program, node).length > 0 || referencesTo(program, node).some((use) => !program.callOf(use));
}

/** `if let vault = capability.borrow() { … }` may only ask whether there is one, and `as!` may only test a type. */
function isThereForEffect(program: IndexedProgram, node: Syntax.VariableDeclaration): boolean {
  const { value } = node;
  // The way to empty a path is to load what it holds.
  if (builtInAccess(program, value)?.name === "load") return true;
  const testsType = value.kind === "Cast" && value.operator === "as!" && value.operand.kind === "Identifier";
  return testsType || isKind(program.parentOf(node), "If", "Guard") || isExpectedToFail(program, node);
}

/** A function that only fails, or an empty one that takes several things, is there for its signature. */
function isStub(program: IndexedProgram, node: Node): boolean {
  if (!isKind(node, "Function", "SpecialFunction")) return false;
  const [first] = node.body?.statements ?? [];
  if (!first) return node.parameters.length > 1;
  return first.kind === "ExpressionStatement" && program.typeOf(first.expression) === neverType;
}
