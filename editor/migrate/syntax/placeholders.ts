// `import Token from 0xTOKENADDRESS` is a template, which a tool fills in. No checker can read it, and Flow's tools now
// fill in `import "Token"` instead.

import { type Change, type Draft, notice, replace } from "../project/draft.ts";

const PLACEHOLDER_IMPORT = /import\s+(\w+(?:\s*,\s*\w+)*)\s+from\s+0x[\da-fA-F_]*[g-zG-Z]\w*/y;

export function rewritePlaceholders({ file, parsed }: Draft): Omit<Change, "draft">[] {
  const edits = parsed.tokens.flatMap(({ kind, start }) => {
    PLACEHOLDER_IMPORT.lastIndex = start;
    const [whole, names] = (kind === "import" && PLACEHOLDER_IMPORT.exec(file.text)) || [];
    if (!whole || !names) return [];
    const imports = names.split(",").map((name) => `import "${name.trim()}"`);
    return replace({ start, end: start + whole.length }, imports.join("\n"));
  });
  const [first] = edits;
  const message = 'imports from a placeholder such as `0xTOKEN` became `import "Name"`';
  return first ? [{ edits, marks: [notice("replaced-placeholder", first, message)] }] : [];
}
