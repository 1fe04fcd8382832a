import type * as Syntax from "../../syntax/tree.ts";
import { allConformances } from "../../types/conformances.ts";
import { intersectionOf } from "../../types/constructors.ts";
import type { CompositeType, Member, Type } from "../../types/model.ts";
import { invalidType } from "../../types/primitives.ts";
import { isInvalid } from "../../types/properties.ts";
import { isSameType } from "../../types/subtyping.ts";
import type { Context } from "../state/context.ts";
import { show } from "../wording/phrases.ts";
import { resolveTypeName } from "./type-names.ts";

const keywordsWithInterfaces: readonly string[] = ["struct", "resource", "contract"];

export function supportsInterfaces({ keyword }: CompositeType): boolean {
  return keywordsWithInterfaces.includes(keyword);
}

export function resolveIntersection(context: Context, node: Syntax.IntersectionTypeNode): Type {
  if (node.interfaces.length === 0) {
    context.report("ambiguous-intersection-type", node, "an intersection type needs at least one interface", {
      hint: "name the interfaces, as in `{Provider}`, or write `AnyStruct` or `@AnyResource`",
    });
  }
  const interfaces: CompositeType[] = [];
  const members = new Map<string, Member>();
  let isKnown = true;
  for (const name of node.interfaces) {
    const type = resolveTypeName(context, name);
    if (type.kind === "composite" && type.isInterface && supportsInterfaces(type)) {
      checkCanJoinIntersection(context, name, type, interfaces);
      if (node.interfaces.length > 1 || type.conformances.length > 0) checkMembersAgree(context, name, type, members);
      interfaces.push(type);
    } else if (type === invalidType) {
      isKnown = false;
    } else {
      context.report("invalid-intersected-type", name, `${show(type)} is not an interface`, {
        hint: "only interfaces go between braces; write a concrete type without them",
        details: { type },
      });
    }
  }
  if (!isKnown || interfaces.length === 0) return invalidType;
  const intersection = intersectionOf(interfaces);
  context.facts.writtenOrders.set(intersection, interfaces);
  return intersection;
}

function checkCanJoinIntersection(
  context: Context,
  node: Syntax.TypeNode,
  type: CompositeType,
  earlier: CompositeType[],
): void {
  const [first] = earlier;
  if (first && first.keyword !== type.keyword) {
    const message = `nothing can be both the ${first.keyword} ${show(first)} and the ${type.keyword} ${show(type)}`;
    context.report("intersection-composite-kind-mismatch", node, message);
  }
  if (earlier.includes(type)) {
    context.report("invalid-intersection-type-duplicate", node, `${show(type)} is listed twice`, {
      hint: "remove one",
      details: { type },
    });
  }
}

function checkMembersAgree(
  context: Context,
  node: Syntax.TypeNode,
  type: CompositeType,
  seen: Map<string, Member>,
): void {
  for (const each of [type, ...allConformances(type)]) {
    for (const member of each.members.values()) {
      const earlier = seen.get(member.name);
      if (!earlier) {
        seen.set(member.name, member);
      } else if (!isSameType(member.type, earlier.type) && !isInvalid(member.type) && !isInvalid(earlier.type)) {
        const message = `\`${member.name}\` is ${show(earlier.type)} in ${show(earlier.container)} but ${show(member.type)} in ${show(each)}`;
        context.report("intersection-member-clash", node, message, { details: { name: member.name } });
      }
    }
  }
}
