// A function with so many branches that no reader, and no test suite, covers them all:
//
//     if a { … } else if b { … } else { for x in xs { if … } }

import { functionAround, type NamedFunction } from "../../analysis/calls.ts";
import type { Rule } from "../rule.ts";

const MOST_PATHS = 20;

export const cyclomaticComplexity: Rule = {
  code: "cyclomatic-complexity",
  category: "complexity",
  skipsTests: true,
  *check(program) {
    const paths = new Map<NamedFunction, number>();
    // A `switch` reads as one table, however many cases it has.
    for (const branch of program.all("If", "Guard", "Switch", "For", "While", "Conditional")) {
      const owner = functionAround(program, branch);
      if (owner) paths.set(owner, (paths.get(owner) ?? 1) + 1);
    }
    for (const [node, count] of paths) {
      if (count <= MOST_PATHS) continue;
      yield {
        node,
        span: node.name,
        message: `\`${node.name.text}\` has ${count} independent paths, and more than ${MOST_PATHS} are hard to test`,
        hint: "move parts of it into functions of their own",
      };
    }
  },
};
