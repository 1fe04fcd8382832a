//     let count = 3
//     count! + 1

import { show } from "../../../../frontend/checker/wording/phrases.ts";
import { anyResourceType, anyStructType, anyType } from "../../../../frontend/types/primitives.ts";
import { parenthesesAround } from "../../analysis/parentheses.ts";
import { type Rule, replacing } from "../rule.ts";

export const unnecessaryForce: Rule = {
  code: "unnecessary-force",
  category: "removal-hint",
  *check(program) {
    for (const node of program.all("Force")) {
      const type = program.typeOf(node.operand);
      if (!type || type.kind === "optional") continue;
      // These may hold an optional, which `!` then unwraps.
      if (type === anyStructType || type === anyResourceType || type === anyType) continue;
      // Without its `!`, the type in `x as T!.y` would run on into what follows.
      const endsType = node.operand.kind === "Cast" && !parenthesesAround(program, node.operand);
      const partsWords = /\w/.test(program.checked.file.text.charAt(node.end));
      yield {
        node,
        message: `\`!\` does nothing here, since ${show(type)} is not optional`,
        hint: "remove the `!`",
        fix: endsType
          ? undefined
          : replacing("Remove the `!`", { start: node.end - 1, end: node.end }, partsWords ? " " : ""),
      };
    }
  },
};
