// A temporary is named after the variable, field or parameter that it stands for, and else after its type.
//
//     self.vault?.balance      const $vault = this.vault; …
//     users[id]?.name          const $user = users.get(id); …

import type * as Syntax from "../../frontend/syntax/tree.ts";
import type { Type } from "../../frontend/types/model.ts";
import type * as js from "../javascript/builders.ts";
import type { Context } from "./context.ts";

export function nameFor(context: Context, node: Syntax.Expression): string {
  switch (node.kind) {
    case "Identifier":
      return node.text;
    case "Member":
      return node.name.text;
    case "Force":
    case "Cast":
    case "Unary":
    case "Reference":
      return nameFor(context, node.operand);
    default:
      return nameOfType(context.typeOf(node));
  }
}

/** The same for a value that has been translated already. */
export function nameOfValue(value: js.Expression, type: Type): string {
  const field = value.type === "MemberExpression" ? value.property : undefined;
  return field?.type === "Identifier" ? field.name.replaceAll("$", "") : nameOfType(type);
}

/** From `label name` or `name`, as the checker keeps them. */
export function withoutLabels(parameterNames: readonly string[] = []): string[] {
  return parameterNames.map((labelled) => labelled.slice(labelled.indexOf(" ") + 1));
}

function nameOfType(type: Type): string {
  switch (type.kind) {
    case "optional":
      return nameOfType(type.inner);
    case "reference":
      return nameOfType(type.referenced);
    case "intersection":
      return type.interfaces[0] ? nameOfType(type.interfaces[0]) : "value";
    case "array":
    case "dictionary":
    case "capability":
    case "range":
    case "function":
    case "number":
      return type.kind;
    default:
      // `NFT` becomes `nft`, and `EVMAddress` becomes `evmAddress`.
      return type.name.replace(/^[A-Z]+?(?=[A-Z][a-z]|[^A-Z]|$)/, (start) => start.toLowerCase());
  }
}
