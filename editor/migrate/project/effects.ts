// Whether a function that is not marked `view` changes anything.

import type * as Syntax from "../../../frontend/syntax/tree.ts";
import type { Node } from "../../../frontend/syntax/walk.ts";
import { isResource } from "../../../frontend/types/properties.ts";
import { nodesWithin } from "../../indexing/indexed-program.ts";
import type { CheckedDraft } from "./checked-draft.ts";
import type { Declared, DraftProject, FunctionMember } from "./draft-project.ts";

/** It is `unknown` for one that calls an interface's function, which any implementation may stand behind. */
export type Effect = "none" | "unknown" | "some";

export function effectOf(project: DraftProject, callee: Declared<FunctionMember>, seen = new Set<Node>()): Effect {
  const { home, declaration } = callee;
  if (declaration.isView || seen.has(declaration)) return "none";
  seen.add(declaration);
  const parent = home.parentOf(declaration);
  if (parent?.kind === "Composite" && parent.isInterface && !declaration.body?.statements.length) return "unknown";
  const effects = nodesWithin(declaration).map((node): Effect => {
    if (node.kind === "Emit" || node.kind === "Destroy" || node.kind === "Remove") return "some";
    if (node.kind === "Invocation") return effectOfCall(project, home, node, seen);
    const targets = node.kind === "Assignment" ? [node.target] : node.kind === "Swap" ? [node.left, node.right] : [];
    if (node.kind === "Variable" && node.replacement) targets.push(node.value);
    return targets.every((target) => isLocal(home, declaration, target)) ? "none" : "some";
  });
  return effects.includes("some") ? "some" : effects.includes("unknown") ? "unknown" : "none";
}

function effectOfCall(project: DraftProject, home: CheckedDraft, call: Syntax.Invocation, seen: Set<Node>): Effect {
  const callee = project.calleeOf(home, call);
  if (callee) return effectOf(project, callee, seen);
  const type =
    call.callee.kind === "Member" ? home.facts.members.get(call.callee)?.member.type : home.typeOf(call.callee);
  if (type?.kind !== "function") return "unknown";
  return type.isView ? "none" : "some";
}

/** Whether writing there changes only a variable of the function, or the value that an initializer builds. */
function isLocal(home: CheckedDraft, within: FunctionMember, place: Syntax.Expression): boolean {
  if (place.kind === "Identifier") {
    const declaration = home.facts.bindings.get(place)?.declaration;
    return declaration ? within.start <= declaration.start && declaration.end <= within.end : false;
  }
  if (place.kind !== "Member" && place.kind !== "Index") return false;
  const { receiver } = place;
  if (receiver.kind === "Identifier" && receiver.text === "self") return within.kind === "SpecialFunction";
  const type = home.typeOf(receiver);
  return type.kind !== "reference" && !isResource(type) && isLocal(home, within, receiver);
}
