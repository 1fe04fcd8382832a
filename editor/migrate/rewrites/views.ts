// A condition may now call only `view` functions, and so may those. Each that changes nothing is marked as one.

import type { CheckedDraft } from "../project/checked-draft.ts";
import { type Change, insert } from "../project/draft.ts";
import type { Declared, DraftProject, FunctionMember } from "../project/draft-project.ts";
import { effectOf } from "../project/effects.ts";

export function markCalledViews(checked: CheckedDraft, project: DraftProject): Change[] {
  return checked.findings("purity").flatMap(({ expression }) => {
    const callee = expression?.kind === "Invocation" ? project.calleeOf(checked, expression) : undefined;
    return callee && effectOf(project, callee) !== "some" ? markAsView(callee) : [];
  });
}

export function markAsView({ home, declaration }: Declared<FunctionMember>): Change[] {
  if (declaration.isView) return [];
  const { start, name } = declaration;
  const keyword = home.draft.parsed.tokens.find((token) => token.start >= start && token.kind === "fun");
  return [home.change([insert(Math.min(keyword?.start ?? name.start, name.start), "view ")])];
}
