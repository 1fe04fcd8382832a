import type { CheckedProgram } from "../../../frontend/checker/checked-program.ts";
import { forEachChild, type Node } from "../../../frontend/syntax/walk.ts";
import { typeId } from "../../../frontend/types/identifiers.ts";
import { addressType, characterType } from "../../../frontend/types/primitives.ts";
import { unwrapOptional } from "../../../frontend/types/properties.ts";
import { normalize } from "../../../runtime-js/text/strings.ts";
import { numberInput, type Scalar } from "../inputs/input.ts";
import { canName } from "../inputs/shape.ts";

/** A longer string is prose or code. */
const LONGEST_STRING = 80;

/** The values that a program spells out, but for the messages of its failures. */
export function constantsOf(program: CheckedProgram): Scalar[] {
  const constants: Scalar[] = [];
  const visit = (node: Node): void => {
    const constant = constantOf(node, program);
    if (constant) constants.push(constant);
    const message = messageOf(node);
    forEachChild(node, (child) => child !== message && visit(child));
  };
  visit(program.syntax);
  return constants;
}

/** Also those in its strings, which may be scripts. */
export function addressesWrittenIn(program: CheckedProgram): string[] {
  const addresses = constantsOf(program).flatMap(({ kind, value }) => (kind === "address" ? value : []));
  const visit = (node: Node): void => {
    const text =
      node.kind === "StringLiteral" ? node.value : node.kind === "StringTemplate" ? node.texts.join(" ") : "";
    for (const [, digits = ""] of text.matchAll(/\b0x([\da-f]{2,16})\b/gi))
      addresses.push(`0x${digits.toLowerCase().padStart(16, "0")}`);
    forEachChild(node, visit);
  };
  visit(program.syntax);
  return addresses;
}

function constantOf(node: Node, { facts }: CheckedProgram): Scalar | undefined {
  switch (node.kind) {
    case "IntegerLiteral":
    case "FixedPointLiteral": {
      const written = facts.expressionTypes.get(node);
      const type = written && unwrapOptional(written);
      const [digits, scale] = node.kind === "IntegerLiteral" ? [node.value, 0] : [node.digits, node.scale];
      if (type === addressType) return { kind: "address", value: `0x${digits.toString(16).padStart(16, "0")}` };
      if (type?.kind !== "number" || scale > type.scale) return undefined;
      return numberInput(type, digits * 10n ** BigInt(type.scale - scale));
    }
    case "StringLiteral": {
      if (node.value.length > LONGEST_STRING || node.value.endsWith(".cdc")) return undefined;
      return {
        kind: facts.expressionTypes.get(node) === characterType ? "character" : "string",
        value: normalize(node.value),
      };
    }
    case "PathLiteral":
      return { kind: "path", value: `/${node.domain.text}/${node.name.text}` };
    case "Invocation": {
      const [type] =
        node.callee.kind === "Identifier" && node.callee.text === "Type"
          ? (facts.calls.get(node)?.typeArguments ?? [])
          : [];
      const isInterface = type?.kind === "composite" && type.isInterface;
      return type && !isInterface && canName(typeId(type)) ? { kind: "type", value: typeId(type) } : undefined;
    }
    default:
      return undefined;
  }
}

function messageOf(node: Node): Node | undefined {
  if (node.kind === "TestCondition") return node.message;
  if (node.kind !== "Invocation") return undefined;
  const isPanic = node.callee.kind === "Identifier" && node.callee.text === "panic";
  return node.arguments.find(({ label }) => isPanic || label?.text === "message")?.value;
}
