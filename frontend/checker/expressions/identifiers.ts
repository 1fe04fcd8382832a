import { builtInValueNames } from "../../built-ins/index.ts";
import { fixable, type Hint, replace } from "../../diagnostics/hints.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { describeAccess } from "../../types/identifiers.ts";
import type { Type } from "../../types/model.ts";
import { invalidType } from "../../types/primitives.ts";
import { constructedBy } from "../../types/properties.ts";
import { describeAccessScope, isAccessibleHere } from "../annotations/access.ts";
import { qualifiedNameHint, reportUndeclared } from "../annotations/type-names.ts";
import { describeKind, kindOfType } from "../declaration-kinds.ts";
import { checkSelfIsInitialized } from "../flow/initialization.ts";
import { checkReferentsValid } from "../flow/referents.ts";
import { checkNotCaptured, checkNotInvalidated } from "../flow/resources.ts";
import { findMember } from "../names/member-lookup.ts";
import type { Context } from "../state/context.ts";
import type { Variable } from "../state/variable.ts";
import { formerValueHint } from "../wording/old-forms.ts";
import { suggest, withArticle } from "../wording/phrases.ts";

/**
 * For `self` as a receiver, the caller checks initialization, since `self.x` needs only `x` to be set but `self.f()`
 * needs every field.
 */
export function checkIdentifier(context: Context, node: Syntax.Identifier, isReceiver: boolean): Type {
  const variable = findVariable(context, node);
  if (!variable) return invalidType;
  const { type, binding } = variable;
  if (variable.isResource) {
    checkNotCaptured(context, variable, node);
    checkNotInvalidated(context, variable, node);
  }
  checkReferentsValid(context, variable, node);
  if (binding.kind === "constructor") checkConstructorAccess(context, node, variable);
  if (isReceiver) return type;
  if (binding.kind === "self") checkSelfIsInitialized(context, node);
  checkMovable(context, node, type);
  return type;
}

export function findVariable(context: Context, node: Syntax.Identifier): Variable | undefined {
  const variable = context.values.find(node.text);
  if (variable) context.facts.bindings.set(node, variable.binding);
  else reportUndeclared(context, node, "variable", missingValueHint(context, node));
  return variable;
}

function missingValueHint(context: Context, node: Syntax.Identifier): Hint | undefined {
  const name = node.text;
  const needsReceiver = (receiver: string) =>
    fixable(`a member needs its receiver: write \`${receiver}.${name}\``, replace(node, `${receiver}.${name}`));
  const self = context.values.find("self");
  if (self && findMember(self.type, name)) return needsReceiver("self");
  const contract = [...context.containers].find((container) => container.members.has(name));
  if (contract?.keyword === "contract") return needsReceiver(contract.name);
  if (context.signerNames.has(name)) {
    return "only `prepare` sees the signers: keep what you need in a field of the transaction, and use `self.field` here";
  }
  const type = context.types.find(name)?.type;
  if (type) {
    const kind = type.kind === "composite" ? withArticle(describeKind(type)) : "a type";
    return `\`${name}\` is ${kind}, and has no value of that name`;
  }
  return (
    formerValueHint(node) ??
    suggest(context, node, () => [...context.values.names(), ...builtInValueNames(context.programKind)]) ??
    qualifiedNameHint(context, node)
  );
}

function checkConstructorAccess(context: Context, node: Syntax.Identifier, { type }: Variable): void {
  const constructed = constructedBy(type);
  const access = constructed && context.constructorAccess.get(constructed);
  if (!access || access.kind === "all") return;
  const isScope = access.kind !== "entitlements" && access.kind !== "mapping";
  if (isScope && isAccessibleHere(context, access.kind, constructed)) return;
  const reach = isScope ? `, so it can be used only ${describeAccessScope(access.kind, constructed)}` : "";
  context.report(
    "invalid-access",
    node,
    `the initializer of \`${node.text}\` has \`${describeAccess(access)}\`${reach}`,
    { details: { name: node.text, kind: kindOfType(constructed), access } },
  );
}

function checkMovable(context: Context, node: Syntax.Identifier, type: Type): void {
  if (type.kind !== "composite" || (type.keyword !== "contract" && type.keyword !== "transaction")) return;
  context.report("invalid-move", node, `a ${type.keyword} is not a value that can be copied or passed on`, {
    hint: "use its members instead",
    details: { name: node.text, kind: type.keyword },
  });
}
