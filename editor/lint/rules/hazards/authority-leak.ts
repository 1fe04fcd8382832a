//     access(all) let treasury: Capability<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>

import { show } from "../../../../frontend/checker/wording/phrases.ts";
import type * as Syntax from "../../../../frontend/syntax/tree.ts";
import type { IndexedProgram, Named } from "../../../indexing/indexed-program.ts";
import { isPublic } from "../../analysis/audience.ts";
import { entitlementsHeld } from "../../analysis/authority.ts";
import { builtInAccess } from "../../analysis/calls.ts";
import { valuesOf } from "../../analysis/sources.ts";
import type { Rule } from "../rule.ts";

export const authorityLeak: Rule = {
  code: "authority-leak",
  category: "security",
  skipsTests: true,
  *check(program) {
    for (const node of program.all("Field")) {
      if (!isPublic(node)) continue;
      const field = program.declaredBy(node);
      const values = () => [...valuesOf(program, field), ...elementsAdded(program, field)];
      const leaked = entitlementsHeld(program, program.writtenType(node.annotation), values);
      if (!leaked) continue;
      yield {
        node,
        span: node.name,
        message: `whoever can read \`${node.name.text}\` gets ${show(leaked)}`,
        hint: "make the field `access(self)` or `access(contract)`, or require an entitlement for it",
      };
    }
  },
};

/** The `x` of `field[key] = x`, `field.append(x)` and `field.insert(key: key, x)`. */
function elementsAdded(program: IndexedProgram, field: Named | undefined): Syntax.Expression[] {
  return program.usesOf(field).flatMap((use) => {
    const part = program.parentOf(use);
    const user = part && program.parentOf(part);
    if (user?.kind === "Assignment" && user.target === part) return user.value;
    const isAddition = part && /^(append|insert)/.test(builtInAccess(program, part)?.name ?? "");
    return (isAddition && program.callOf(part)?.arguments.at(-1)?.value) || [];
  });
}
