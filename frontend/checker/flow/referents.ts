// A reference becomes invalid when the resource behind it moves:
//
//     let reference = &vault as &Vault
//     destroy vault
//     reference.balance   // an error
//
// The checker catches this where a variable holds the reference. The runtime catches the rest.

import type { Span } from "../../source-file.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { unwrapOptional } from "../../types/properties.ts";
import type { Context } from "../state/context.ts";
import type { Variable } from "../state/variable.ts";
import { rootVariable } from "./places.ts";
import { invalidationNote } from "./resources.ts";

export function trackReferents(context: Context, variable: Variable, value: Syntax.Expression): void {
  if (unwrapOptional(variable.type).kind !== "reference") return;
  const referents = new Set<Variable>();
  collectReferents(context, value, referents);
  variable.referents = referents.size > 0 ? [...referents] : undefined;
}

function collectReferents(context: Context, value: Syntax.Expression, referents: Set<Variable>): void {
  if (value.kind === "Force" || value.kind === "Cast") {
    collectReferents(context, value.operand, referents);
  } else if (value.kind === "Conditional") {
    collectReferents(context, value.whenTrue, referents);
    collectReferents(context, value.whenFalse, referents);
  } else if (value.kind === "Binary" && value.operator === "??") {
    collectReferents(context, value.left, referents);
    collectReferents(context, value.right, referents);
  } else {
    const root = rootVariable(context, value.kind === "Reference" ? value.operand : value);
    if (root?.isResource) referents.add(root);
    for (const referent of root?.referents ?? []) referents.add(referent);
  }
}

export function checkReferentsValid(context: Context, variable: Variable, use: Span): void {
  if (!variable.referents) return;
  for (const { invalidation, binding } of variable.referents) {
    if (!invalidation) continue;
    const verb = `${invalidation.isDefinite ? "was" : "may have been"} ${invalidation.verb}`;
    context.report(
      "invalidated-resource-reference",
      use,
      `this reference points into \`${binding.name}\`, which ${verb}`,
      {
        hint: "take a new reference from where the resource is now",
        notes: [invalidationNote(invalidation)],
      },
    );
  }
}
