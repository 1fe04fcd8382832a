// The statements with which a pasted test goes back to the state after `setup`, whatever other tests have done.

import type { Binding, CheckedProgram } from "../../../frontend/checker/checked-program.ts";
import type * as Syntax from "../../../frontend/syntax/tree.ts";
import { forEachChild, type Node } from "../../../frontend/syntax/walk.ts";
import type { Session } from "../execution/session.ts";
import type { Variable } from "../execution/variables.ts";
import { pairsOf } from "../inputs/input.ts";
import { type Scope, write } from "../inputs/write.ts";

/** `Test.reset` turns the clock back only if it drops a block. */
export function chainReset({ afterSetup }: Session, stopsTime: boolean): string[] {
  const reset = `Test.reset(to: ${afterSetup.chain.checkpoint.blocks.height})`;
  return stopsTime ? ["Test.commitBlock()", reset, "Test.freezeTime()"] : [reset];
}

/** Absent if there is a variable that may have changed, and that the test file cannot put back. */
export function variableResets(session: Session, scope: Scope): string[] | undefined {
  const changed = new Set(session.performer.file.programs.flatMap(changedIn));
  const resets = session.variables
    .filter(({ binding }) => changed.has(binding))
    .map((each) => resetOf(each, session, scope));
  return resets.includes(undefined) ? undefined : resets.flatMap((lines) => lines ?? []);
}

function resetOf({ binding, isOwn, input }: Variable, { types }: Session, scope: Scope): string[] | undefined {
  const { name, kind, type } = binding;
  const parameters = types.parametersFor([{ name, label: undefined, type }]);
  const shape = "problem" in parameters ? undefined : parameters[0]?.shape;
  if (!isOwn || !input || !shape) return undefined;
  if (kind === "var") return [`${name} = ${write(input, shape, scope)}`];
  if (shape.kind === "array" && input.kind === "array") {
    const refill = input.items.length > 0 ? [`${name}.appendAll(${write(input, shape, scope)})`] : [];
    return [`while ${name}.length > 0 { ${name}.removeLast() }`, ...refill];
  }
  if (shape.kind !== "dictionary" || input.kind !== "dictionary") return undefined;
  return [
    `for key in ${name}.keys { ${name}.remove(key: key) }`,
    ...pairsOf(input.items).map(
      ([key, value]) => `${name}[${write(key, shape.key, scope)}] = ${write(value, shape.value, scope)}`,
    ),
  ];
}

/** The variables that code outside `setup` may change, in whole or in part. */
function changedIn({ syntax, facts }: CheckedProgram): Binding[] {
  const changed: Binding[] = [];
  const targetsOf = (node: Node): Syntax.Expression[] => {
    if (node.kind === "Assignment") return [node.target];
    if (node.kind === "Swap") return [node.left, node.right];
    if (node.kind === "Reference") return [node.operand];
    if (node.kind === "Variable") return node.replacement ? [node.value] : [];
    if (node.kind !== "Invocation" || node.callee.kind !== "Member") return [];
    const type = facts.members.get(node.callee)?.member.type;
    return type?.kind === "function" && !type.isView && node.callee.name.text !== "map" ? [node.callee.receiver] : [];
  };
  const visit = (node: Node): void => {
    if (node.kind === "Function" && node.name.text === "setup") return;
    for (const root of targetsOf(node).map(rootOf)) {
      const binding = root.kind === "Identifier" && facts.bindings.get(root);
      if (binding) changed.push(binding);
    }
    forEachChild(node, visit);
  };
  visit(syntax);
  return changed;
}

/** `rows` for `rows[0]!.cells`. */
function rootOf(node: Syntax.Expression): Syntax.Expression {
  if (node.kind === "Member" || node.kind === "Index") return rootOf(node.receiver);
  return node.kind === "Force" ? rootOf(node.operand) : node;
}
