// The transaction fails, but only when it runs:
//
//     let capability = account.capabilities.storage.issue<auth(Withdraw) &Vault>(/storage/vault)
//     account.capabilities.publish(capability, at: /public/vault)

import { show } from "../../../../frontend/checker/wording/phrases.ts";
import { accountCapabilitiesType } from "../../../../frontend/types/built-in-types.ts";
import { entitlementsHeld } from "../../analysis/authority.ts";
import { builtInAccess } from "../../analysis/calls.ts";
import type { Rule } from "../rule.ts";

export const publishedEntitlement: Rule = {
  code: "published-entitlement",
  category: "security",
  skipsTests: true,
  *check(program) {
    for (const node of program.all("Invocation")) {
      const access = builtInAccess(program, node);
      const capability = node.arguments[0]?.value;
      if (access?.name !== "publish" || access.on !== accountCapabilitiesType || !capability) continue;
      const published = entitlementsHeld(program, program.typeOf(capability), () => [capability]);
      if (!published) continue;
      yield {
        node,
        message: `this offers ${show(published)} to anyone`,
        hint: "Flow publishes only capabilities without `auth`; give this one to its holder with `inbox.publish`",
      };
    }
  },
};
