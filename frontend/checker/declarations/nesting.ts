// Which types may be declared inside which.

import type { CompositeType } from "../../types/model.ts";
import { describeDeclaration, describeKind } from "../declaration-kinds.ts";
import type { Context } from "../state/context.ts";
import { withArticle } from "../wording/phrases.ts";
import { destructionEventName, isDestructionEvent } from "./events.ts";
import type { TypeDeclaration } from "./outline.ts";

export function checkNesting(
  context: Context,
  declarations: readonly TypeDeclaration[],
  container: CompositeType,
): void {
  const refuse = (declaration: TypeDeclaration, hint: string): void => {
    const inner = withArticle(describeDeclaration(declaration));
    const message = `${inner} cannot be declared inside ${withArticle(describeKind(container))}`;
    context.report("invalid-nested-declaration", declaration.name, message, {
      hint,
      details: { kind: describeDeclaration(declaration), container: describeKind(container) },
    });
  };
  if (container.keyword !== "contract") {
    const misplaced = firstMisplaced(declarations);
    if (misplaced) refuse(misplaced, "only contracts hold other types: move it out");
    return;
  }
  for (const declaration of declarations) {
    if (declaration.kind !== "Composite") continue;
    const isConcrete = !declaration.isInterface && declaration.keyword !== "event";
    if (declaration.keyword === "contract") {
      refuse(declaration, "give each contract a file of its own");
    } else if (isConcrete && container.isInterface) {
      refuse(declaration, "since Cadence 1.0, a contract interface holds only interfaces, events and entitlements");
    } else if (isConcrete && declaration.name.text === destructionEventName) {
      const message = `the name \`${destructionEventName}\` is kept for the event that a resource emits`;
      context.report("default-destroy-event-in-non-resource", declaration.name, message, {
        hint: "choose another name",
        details: { kind: describeKind(declaration) },
      });
    }
  }
}

/**
 * The declaration to report inside a type that is no contract. An oddity of Cadence: if the type declares
 * `ResourceDestroyed`, nested interfaces, attachments and entitlements are not refused.
 */
function firstMisplaced(declarations: readonly TypeDeclaration[]): TypeDeclaration | undefined {
  const [first, second] = declarations.filter(
    (each) => each.kind === "Composite" && !each.isInterface && each.keyword !== "attachment",
  );
  if (first) return isDestructionEvent(first) ? second : first;
  return declarations.find((each) => each.kind === "Composite" && each.isInterface) ?? declarations[0];
}
