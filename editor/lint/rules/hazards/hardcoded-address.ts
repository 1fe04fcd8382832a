//     let treasury = getAccount(0x1654653399040a61)

import type * as Syntax from "../../../../frontend/syntax/tree.ts";
import { addressType } from "../../../../frontend/types/primitives.ts";
import type { IndexedProgram } from "../../../indexing/indexed-program.ts";
import { nodesWithin } from "../../../indexing/indexed-program.ts";
import { builtInCalled } from "../../analysis/calls.ts";
import type { Rule } from "../rule.ts";

export const hardcodedAddress: Rule = {
  code: "hardcoded-address",
  category: "security",
  skipsTests: true,
  *check(program) {
    for (const node of program.all("IntegerLiteral")) {
      // No network has an account at zero, so that address stands for "nobody" on all of them.
      if (node.value === 0n || !isAddress(program, node) || isOneOfSeveral(program, node)) continue;
      yield {
        node,
        message: "this address is right on one network only",
        hint: "take it as an argument, or ask an imported contract, as in `Type<Token>().address!`",
      };
    }
  },
};

function isAddress(program: IndexedProgram, node: Syntax.IntegerLiteral): boolean {
  return program.typeOf(node) === addressType || builtInCalled(program, program.parentOf(node)) === "Address";
}

/** `owner == 0x01 || owner == 0x02` is the way to name an account on each network. */
function isOneOfSeveral(program: IndexedProgram, node: Syntax.IntegerLiteral): boolean {
  const ancestors = program.ancestorsOf(node);
  const condition = ancestors[ancestors.findIndex(({ kind }) => kind !== "Binary") - 1];
  const addresses = condition
    ? nodesWithin(condition).filter((each) => each.kind === "IntegerLiteral" && isAddress(program, each))
    : [];
  return addresses.length > 1;
}
