//     access(all) fun setUp(account: auth(Storage) &Account) { … }

import { show } from "../../../../frontend/checker/wording/phrases.ts";
import { accountType } from "../../../../frontend/types/built-in-types.ts";
import { componentsOf } from "../../../../frontend/types/constructors.ts";
import type { Type } from "../../../../frontend/types/model.ts";
import type { IndexedProgram } from "../../../indexing/indexed-program.ts";
import { isOpenToAnyone, isPublic } from "../../analysis/audience.ts";
import { type NamedFunction, reachable, requirementsOf } from "../../analysis/calls.ts";
import type { Rule } from "../rule.ts";

export const publicAccountParam: Rule = {
  code: "public-account-param",
  category: "security",
  skipsTests: true,
  *check(program) {
    for (const node of program.all("Function", "SpecialFunction")) {
      // What an interface requires can be changed only there.
      if (!isCalledByOthers(program, node) || requirementsOf(program, node).length > 0) continue;
      for (const parameter of node.parameters) {
        const account = entitledAccountIn(program.writtenType(parameter.annotation));
        if (!account) continue;
        yield {
          node,
          span: parameter,
          message: `callers of \`${node.name.text}\` hand over ${show(account)}, and a later version of this code may do anything with it`,
          hint: "let the transaction use the account, and take only the resource or the capability that is needed",
        };
      }
    }
  },
};

/** Only a contract itself creates its resources, and only its deployment calls its `init`. */
function isCalledByOthers(program: IndexedProgram, node: NamedFunction): boolean {
  const container = program.containerOf(node);
  if (node.kind === "Function") return container !== undefined && isPublic(node);
  return container?.container !== undefined && isOpenToAnyone(program, node);
}

/** A capability is the better way, since its issuer can revoke it. */
function entitledAccountIn(type: Type | undefined): Type | undefined {
  const parts = reachable([type], (part) =>
    part.kind === "function" || part.kind === "capability" ? [] : componentsOf(part),
  );
  return parts.find((part) => part.kind === "reference" && part.referenced === accountType && part.authorization);
}
