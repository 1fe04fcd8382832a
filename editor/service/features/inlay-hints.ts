// What the text leaves out and a reader cannot see at a glance:
//
//     let vault‹: &FlowToken.Vault?› = account.storage.borrow<&FlowToken.Vault>(from: path)
//     Test.assertEqual(‹expected:› 1, ‹actual:› count())

import type { CheckedProgram } from "../../../frontend/checker/checked-program.ts";
import type { Span } from "../../../frontend/source-file.ts";
import type * as Syntax from "../../../frontend/syntax/tree.ts";
import { forEachChild, type Node } from "../../../frontend/syntax/walk.ts";
import { constructedBy, isInvalid } from "../../../frontend/types/properties.ts";
import { writeAnnotation } from "../descriptions/declarations.ts";
import { calleeOf } from "../symbols/occurrences.ts";

export interface InlayHint {
  readonly offset: number;
  readonly kind: "type" | "parameter";
  readonly text: string;
}

const LONGEST_TYPE = 60;

export function inlayHintsIn(program: CheckedProgram, { start, end }: Span): InlayHint[] {
  const hints: InlayHint[] = [];
  const visit = (node: Node): void => {
    if (node.end < start || node.start > end) return;
    for (const name of untypedNamesOf(program, node)) hints.push(...typeHint(program, name));
    if (node.kind === "Invocation") hints.push(...parameterHints(program, node));
    forEachChild(node, visit);
  };
  visit(program.syntax);
  return hints
    .filter(({ offset }) => start <= offset && offset <= end)
    .sort((left, right) => left.offset - right.offset);
}

function untypedNamesOf(program: CheckedProgram, node: Node): Syntax.Name[] {
  if (node.kind === "For") return [node.element];
  return node.kind === "Variable" && !node.annotation && !showsItsType(program, node.value) ? [node.name] : [];
}

/** A number does not: `1.0` is a `UFix64`, and `-1.0` a `Fix64`. */
function showsItsType(program: CheckedProgram, value: Syntax.Expression): boolean {
  if (value.kind !== "Invocation") {
    return ["Cast", "Create", "StringLiteral", "StringTemplate", "BooleanLiteral", "FunctionExpression"].includes(
      value.kind,
    );
  }
  const callee = calleeOf(program, value);
  return callee !== undefined && constructedBy(callee.type) === program.facts.expressionTypes.get(value);
}

function typeHint({ facts }: CheckedProgram, name: Syntax.Name): InlayHint[] {
  const type = facts.bindings.get(name)?.type;
  if (!type || isInvalid(type) || name.text === "") return [];
  const text = writeAnnotation(type);
  return [
    {
      offset: name.end,
      kind: "type",
      text: `: ${text.length > LONGEST_TYPE ? `${text.slice(0, LONGEST_TYPE)}…` : text}`,
    },
  ];
}

/** Only where there are several arguments without labels, and not for one that has the parameter's name already. */
function parameterHints(program: CheckedProgram, call: Syntax.Invocation): InlayHint[] {
  const names = calleeOf(program, call)?.parameterNames ?? [];
  if (call.arguments.filter(({ label }) => !label).length < 2) return [];
  return call.arguments.flatMap(({ label, value, start }, index) => {
    const name = names[index]?.startsWith("_ ") ? names[index].slice(2) : undefined;
    const written = value.kind === "Member" ? value.name.text : value.kind === "Identifier" ? value.text : undefined;
    return label || !name || name.length === 1 || name === written
      ? []
      : { offset: start, kind: "parameter", text: `${name}:` };
  });
}
