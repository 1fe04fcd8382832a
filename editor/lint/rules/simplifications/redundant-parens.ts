//     if (count > 0) { … }

import { parenthesesAround } from "../../analysis/parentheses.ts";
import { type Rule, replacing } from "../rule.ts";

export const redundantParens: Rule = {
  code: "redundant-parens",
  category: "replacement-hint",
  skipsTests: true,
  *check(program) {
    for (const node of program.all("If", "While")) {
      const span = parenthesesAround(program, node.test);
      // Some like them around a condition that has several parts or lines, or a call, to show where it ends.
      if (!span || /\n|&&|\|\||\w\(/.test(program.textOf(span))) continue;
      const padding = (offset: number): string => (/[\s()]/.test(program.checked.file.text.charAt(offset)) ? "" : " ");
      yield {
        node,
        span,
        message: "a condition needs no parentheses",
        hint: "remove them",
        fix: replacing(
          "Remove the parentheses",
          span,
          padding(span.start - 1) + program.textOf(node.test) + padding(span.end),
        ),
      };
    }
  },
};
