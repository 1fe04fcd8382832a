//     let treasury = getAccount(0x1654653399040a61)

import type * as Syntax from "../../../../frontend/syntax/tree.ts";
import { addressType } from "../../../../frontend/types/primitives.ts";
import { builtInCalled } from "../../analysis/calls.ts";
import type { IndexedProgram } from "../../analysis/indexed-program.ts";
import { isTestCode } from "../../analysis/purpose.ts";
import type { Rule } from "../rule.ts";

export const hardcodedAddress: Rule = {
  code: "hardcoded-address",
  category: "security",
  *check(program) {
    if (isTestCode(program)) return;
    for (const node of program.all("IntegerLiteral")) {
      // No network has an account at zero, so that address stands for "nobody" on all of them.
      if (node.value === 0n || !isAddress(program, node)) continue;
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
