// The sender of a transaction sees the outcome, and a `post` condition of theirs undoes each loss:
//
//     access(all) fun flip(): Bool { return revertibleRandom<UInt8>(modulo: 2) == 0 }

import type * as Syntax from "../../../../frontend/syntax/tree.ts";
import type { IndexedProgram } from "../../../indexing/indexed-program.ts";
import { isOpenToAnyone } from "../../analysis/audience.ts";
import { builtInCalled, functionsReaching } from "../../analysis/calls.ts";
import { changesChain } from "../../analysis/purpose.ts";
import type { Rule } from "../rule.ts";

export const abortableRandom: Rule = {
  code: "abortable-random",
  category: "security",
  skipsTests: true,
  *check(program) {
    for (const node of program.all("Invocation")) {
      if (builtInCalled(program, node) !== "revertibleRandom" || !changesChain(program, node)) continue;
      const entry = functionsReaching(program, node).find(
        (each) => isOpenToAnyone(program, each) || program.containerOf(each)?.keyword === "transaction",
      );
      if (!entry || isIdentifierForOthers(program, node)) continue;
      const caller = isOpenToAnyone(program, entry) ? `a caller of \`${entry.name.text}\`` : "the sender";
      yield {
        node,
        message: `${caller} can abort the transaction when this number does not suit them, and try again`,
        hint: "commit in one transaction, and reveal in a later one from `RandomBeaconHistory`",
      };
    }
  },
};

/** A transaction that passes a whole random number to a contract could pass any other, so nobody relies on it. */
function isIdentifierForOthers(program: IndexedProgram, node: Syntax.Invocation): boolean {
  const user = program.parentOf(node);
  const isPassedOn = user?.kind === "Invocation" && user.callee.kind === "Member";
  return isPassedOn && node.arguments.length === 0 && program.all("Transaction").length > 0;
}
