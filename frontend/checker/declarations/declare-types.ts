// The first pass: every type gets its identity and its name, and composites their conformances.

import { builtInMember } from "../../built-ins/index.ts";
import { fixable, insert } from "../../diagnostics/hints.ts";
import type * as Syntax from "../../syntax/tree.ts";
import {
  CompositeType,
  EntitlementMappingType,
  EntitlementType,
  type NominalType,
  type Type,
} from "../../types/model.ts";
import { invalidType } from "../../types/primitives.ts";
import { isInteger } from "../../types/properties.ts";
import { supportsInterfaces } from "../annotations/intersections.ts";
import { resolveTypeName } from "../annotations/type-names.ts";
import { describeKind, kindOfMember } from "../declaration-kinds.ts";
import { declareType, reportRedeclaration } from "../names/declare.ts";
import type { Context } from "../state/context.ts";
import { show, withArticle } from "../wording/phrases.ts";
import { resolveRelations } from "./mappings.ts";
import { checkNesting } from "./nesting.ts";
import { type Composite, type TypeDeclaration, typeDeclarationsInOrder } from "./outline.ts";

export function declareTypes(
  context: Context,
  declarations: readonly Syntax.Declaration[],
  container: CompositeType | undefined,
): Composite[] {
  const composites: Composite[] = [];
  const types: NominalType[] = [];
  const ordered = typeDeclarationsInOrder(declarations);
  if (container) checkNesting(context, ordered, container);
  for (const declaration of ordered) {
    const builtIn = container && builtInMember(container, declaration.name.text);
    if (builtIn) reportRedeclaration(context, declaration.name, undefined, kindOfMember(builtIn));
    const type = createType(context, declaration, container);
    types.push(type);
    context.facts.declaredTypes.set(declaration, type);
    declareType(context, declaration.name, type, "nothing");
    if (declaration.kind === "EntitlementMapping" && type.kind === "mapping")
      resolveRelations(context, declaration, type);
    if (declaration.kind !== "Composite" || type.kind !== "composite") continue;
    resolveHeader(context, declaration, type);
    context.types.enter();
    composites.push({ declaration, type, nested: declareTypes(context, declaration.members, type) });
    context.types.leave();
  }
  for (const type of types) if (container && !container.nested.has(type.name)) container.nested.set(type.name, type);
  return composites;
}

function createType(context: Context, declaration: TypeDeclaration, container: CompositeType | undefined): NominalType {
  const { text } = declaration.name;
  if (declaration.kind === "Entitlement") return new EntitlementType(text, context.location, container);
  if (declaration.kind === "EntitlementMapping") return new EntitlementMappingType(text, context.location, container);
  return new CompositeType(declaration.keyword, declaration.isInterface, text, context.location, container);
}

function resolveHeader(context: Context, declaration: Syntax.CompositeDeclaration, type: CompositeType): void {
  const [first] = declaration.conformances;
  if (type.isInterface) {
    if (supportsInterfaces(type)) return;
    context.report("invalid-interface-declaration", declaration.name, `there are no ${type.keyword} interfaces`, {
      hint: "only structs, resources and contracts have interfaces",
      details: { type },
    });
  } else if (type.keyword === "enum") {
    type.rawType = resolveRawType(context, declaration);
  } else if (declaration.base) {
    type.base = resolveTypeName(context, declaration.base);
    if (first) context.report("invalid-attachment-conformances", first, "an attachment cannot conform to interfaces");
  } else {
    resolveConformances(context, declaration, type);
  }
}

export function resolveConformances(
  context: Context,
  declaration: Syntax.CompositeDeclaration,
  type: CompositeType,
): void {
  if (declaration.conformances.length === 0) return;
  const interfaces = new Set<CompositeType>();
  for (const node of declaration.conformances) {
    const named = resolveTypeName(context, node);
    if (named.kind !== "composite" || !named.isInterface) {
      if (named === invalidType) continue;
      context.report("invalid-conformance", node, `${show(named)} is not an interface`, {
        hint: "a type conforms to interfaces, and inherits from nothing else",
        details: { type: named },
      });
      continue;
    }
    if (interfaces.has(named)) {
      context.report("duplicate-conformance", node, `${show(named)} is listed twice`, {
        hint: "remove one",
        details: { type, repeated: named },
      });
    } else if (named.keyword !== type.keyword) {
      const message = `${withArticle(describeKind(type))} cannot conform to the ${describeKind(named)} ${show(named)}`;
      context.report("composite-kind-mismatch", node, message);
    }
    interfaces.add(named);
  }
  type.conformances = [...interfaces];
}

function resolveRawType(context: Context, { name, conformances: [first, second] }: Syntax.CompositeDeclaration): Type {
  if (!first) {
    context.report("missing-enum-raw-type", name, "an enum needs the type of its raw values", {
      hint: fixable(`write \`enum ${name.text}: UInt8\`, for example`, insert(name.end, ": UInt8")),
    });
    return invalidType;
  }
  if (second) context.report("invalid-enum-conformances", second, "an enum cannot conform to interfaces");
  const type = resolveTypeName(context, first);
  if (type !== invalidType && !isInteger(type)) {
    context.report(
      "invalid-enum-raw-type",
      first,
      `the raw values of an enum are integers, and cannot be ${show(type)}`,
      {
        hint: "use `UInt8`, for example",
        details: { type },
      },
    );
  }
  return type;
}
