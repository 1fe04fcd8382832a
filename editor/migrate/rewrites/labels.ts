// The labels of a nested type's initializer were not checked, and some in the token standards have changed.

import type { CheckedDraft } from "../project/checked-draft.ts";
import { type Change, insert, replace } from "../project/draft.ts";

export function rewriteLabels(checked: CheckedDraft): Change[] {
  return checked.all("Invocation").flatMap(({ callee, arguments: given }) => {
    const { members, bindings } = checked.facts;
    const declared =
      callee.kind === "Member" ? members.get(callee)?.member : callee.kind === "Identifier" && bindings.get(callee);
    const labels = declared ? declared.labels : undefined;
    if (labels?.length !== given.length) return [];
    // A label that belongs to another parameter shows arguments in the wrong order, which a person should see.
    if (given.some(({ label }, index) => label && label.text !== labels[index] && labels.includes(label.text)))
      return [];
    const edits = given.flatMap(({ start, label }, index) => {
      const wanted = labels[index];
      if (label?.text === wanted) return [];
      if (!label) return insert(start, `${wanted}: `);
      const end = checked.draft.file.text.indexOf(":", label.end) + 1;
      return wanted ? replace(label, wanted) : replace({ start, end }, "");
    });
    return edits.length > 0 ? checked.change(edits) : [];
  });
}
