//     /// Deprecated: use `quote` instead.
//     access(all) fun price(): UFix64 { … }
//
//     Market.price()

import type { Node } from "../../../../frontend/syntax/walk.ts";
import { type IndexedProgram, isKind } from "../../../indexing/indexed-program.ts";
import type { Rule } from "../rule.ts";

/** The word opens a line or a sentence, with any markup. "Replaces the deprecated `price`" deprecates nothing. */
const notice =
  /(?:^|\. |\b(?:this \w+|this|it) (?:is|has been) (?:now )?)[\s*_@[(#>-]*deprecated\b[*_\])]*[\s:.,-]*(.*)/im;

export const deprecatedMember: Rule = {
  code: "deprecated-member",
  category: "deprecated",
  *check(program) {
    for (const node of program.all("Member", "Identifier")) {
      const named = program.named(node);
      const declaration = named && named.kind !== "parameter" ? program.homeOf(named)?.declarationOf(named) : undefined;
      const advice = adviceOf(declaration);
      if (!named || advice === undefined || isUnavoidable(program, node)) continue;
      yield {
        node,
        span: node.kind === "Member" ? node.name : node,
        message: `\`${named.name}\` is deprecated`,
        hint: advice || "see its doc comment for what replaces it",
      };
    }
  },
};

function adviceOf(declaration: Node | undefined): string | undefined {
  const documentation = isKind(declaration, "Function", "Field", "Variable") ? declaration.documentation : undefined;
  return documentation === undefined ? undefined : notice.exec(documentation)?.[1]?.trim();
}

/** A field cannot be removed from a deployed contract, so `init` must go on setting it. */
function isUnavoidable(program: IndexedProgram, use: Node): boolean {
  if (use.kind === "Member" && program.facts.firstAssignments.has(use.name)) return true;
  return program.ancestorsOf(use).some((outer) => adviceOf(outer) !== undefined);
}
