// The sender of a transaction sees the outcome, and a `post` condition of theirs undoes each loss:
//
//     access(all) fun flip(): Bool { return revertibleRandom<UInt8>(modulo: 2) == 0 }

import { builtInCalled, functionsReaching, type NamedFunction } from "../../analysis/calls.ts";
import type { IndexedProgram } from "../../analysis/indexed-program.ts";
import { changesChain } from "../../analysis/purpose.ts";
import type { Rule } from "../rule.ts";

export const abortableRandom: Rule = {
  code: "abortable-random",
  category: "security",
  *check(program) {
    for (const node of program.all("Invocation")) {
      if (builtInCalled(program, node) !== "revertibleRandom" || !changesChain(program, node)) continue;
      const entry = functionsReaching(program, node).find((each) => isEntry(program, each));
      if (!entry) continue;
      const caller = entry.kind === "Function" ? `a caller of \`${entry.name.text}\`` : "the sender";
      yield {
        node,
        message: `${caller} can abort the transaction when this number does not suit them, and try again`,
        hint: "commit in one transaction, and reveal in a later one from `RandomBeaconHistory`",
      };
    }
  },
};

/** Whether a transaction can start there. */
function isEntry(program: IndexedProgram, node: NamedFunction): boolean {
  const container = program.containerOf(node);
  if (!container) return false;
  if (node.kind === "SpecialFunction") return container.keyword === "transaction" || container.keyword === "struct";
  return node.access?.kind !== "ScopeAccess" || node.access.scope === "all" || node.access.scope === "account";
}
