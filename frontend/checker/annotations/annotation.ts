// What may stand as the type of a variable, a parameter, a field, a result or a cast.

import { fixable, insert, remove, surround } from "../../diagnostics/hints.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { componentsOf } from "../../types/constructors.ts";
import { describeType } from "../../types/identifiers.ts";
import type { Type } from "../../types/model.ts";
import { invalidType } from "../../types/primitives.ts";
import { isInvalid, isResource } from "../../types/properties.ts";
import type { Context } from "../state/context.ts";
import { show } from "../wording/phrases.ts";
import { resolveType } from "./resolve-type.ts";

export function resolveAnnotation(context: Context, annotation: Syntax.TypeAnnotation): Type {
  const type = resolveType(context, annotation.type);
  checkResourceAnnotation(context, annotation);
  checkParts(context, annotation, type, false);
  return type;
}

/** `@` marks a resource type, also among the parameters and the result of a function type. */
function checkResourceAnnotation(context: Context, annotation: Syntax.TypeAnnotation): void {
  const type = context.facts.writtenTypes.get(annotation.type) ?? invalidType;
  checkNestedResourceAnnotations(context, annotation.type);
  if (annotation.isResource === isResource(type) || isInvalid(type)) return;
  if (annotation.isResource) {
    context.report("invalid-resource-annotation", annotation, `${show(type)} is not a resource type`, {
      hint: fixable("remove the `@`", remove(context.file, { start: annotation.start, end: annotation.start + 1 })),
      details: { type },
    });
  } else {
    context.report("missing-resource-annotation", annotation, `${show(type)} is a resource type, which needs \`@\``, {
      hint: fixable(`write \`@${describeType(type)}\``, insert(annotation.start, "@")),
    });
  }
}

/** Does not look inside a reference type, where Cadence ignores a missing or a needless `@`. */
function checkNestedResourceAnnotations(context: Context, node: Syntax.TypeNode): void {
  if (node.kind === "OptionalType") checkNestedResourceAnnotations(context, node.inner);
  else if (node.kind === "ArrayType") checkNestedResourceAnnotations(context, node.element);
  else if (node.kind === "DictionaryType") checkNestedResourceAnnotations(context, node.value);
  else if (node.kind === "FunctionType") {
    for (const parameter of node.parameters) checkResourceAnnotation(context, parameter);
    if (node.returnType) checkResourceAnnotation(context, node.returnType);
  }
}

function checkParts(context: Context, annotation: Syntax.TypeAnnotation, type: Type, isReferenced: boolean): void {
  if (type.kind === "simple" || type.kind === "number") return;
  if (type.kind === "entitlement" || type.kind === "mapping") {
    context.report("direct-entitlement-annotation", annotation, `${show(type)} is about access, and has no values`, {
      hint: "entitlements go in `auth(…)` and `access(…)`",
    });
  } else if (type.kind === "composite" && type.isInterface) {
    context.misusedInterfaces.add(type);
    const fixes = namesOf(context, annotation.type, type).map((name) => surround(name, "{", "}"));
    context.report("invalid-interface-type", annotation, `the interface ${show(type)} cannot be used as a type`, {
      hint: fixable(`write \`{${describeType(type)}}\` for any value that conforms to it`, ...fixes),
    });
  } else if (type.kind === "composite" && type.keyword === "attachment" && !isReferenced) {
    context.report("invalid-attachment-annotation", annotation, "an attachment is only ever held by reference", {
      hint: `write \`&${describeType(type)}\``,
    });
  } else if (type.kind === "reference" && type.referenced.kind === "optional") {
    context.report("invalid-reference-to-optional-type", annotation, "there are no references to optionals", {
      hint: `use an optional reference: \`&${describeType(type.referenced.inner)}?\``,
    });
  } else if (type.kind === "range" && !type.element) {
    context.report("missing-type-argument", annotation, "`InclusiveRange` needs the type of its numbers", {
      hint: "write `InclusiveRange<Int>`, for example",
    });
  }
  for (const part of componentsOf(type))
    checkParts(context, annotation, part, isReferenced || type.kind === "reference");
}

/** Where a written type names `type`, through optionals, references, arrays and the values of dictionaries. */
function namesOf(context: Context, node: Syntax.TypeNode, type: Type): Syntax.TypeNode[] {
  if (node.kind === "OptionalType") return namesOf(context, node.inner, type);
  if (node.kind === "ReferenceType") return namesOf(context, node.referenced, type);
  if (node.kind === "ArrayType") return namesOf(context, node.element, type);
  if (node.kind === "DictionaryType") return namesOf(context, node.value, type);
  return context.facts.writtenTypes.get(node) === type ? [node] : [];
}
