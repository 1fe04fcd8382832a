import { format } from "../../runtime-js/export/format.ts";
import { innermost, type Value } from "../../runtime-js/values/base/value.ts";
import { ArrayValue } from "../../runtime-js/values/collections/array.ts";
import { DictionaryValue } from "../../runtime-js/values/collections/dictionary.ts";
import { Composite } from "../../runtime-js/values/composites/composite.ts";

/**
 * Prints a tagged value for a diff: each part of a container, and each line of a string, on a line of its own.
 * Dictionaries are sorted, since their order is no difference.
 */
export function formatForDiff(tagged: Value, indent = ""): string {
  const value = innermost(tagged);
  const inner = `${indent}  `;
  const enclose = (opening: string, parts: readonly string[], closing: string): string =>
    parts.length === 0
      ? opening + closing
      : `${opening}\n${parts.map((part) => `${inner}${part},\n`).join("")}${indent}${closing}`;

  if (value instanceof ArrayValue) {
    const items = value.taggedItems().map((item) => formatForDiff(item, inner));
    return enclose("[", items, "]");
  }
  if (value instanceof DictionaryValue) {
    const entries = value.taggedEntries().map(([key, item]) => `${format(key)}: ${formatForDiff(item, inner)}`);
    return enclose("{", entries.sort(), "}");
  }
  if (value instanceof Composite) {
    const fields = value.$fields().map(([name, field]) => `${name}: ${formatForDiff(field, inner)}`);
    return enclose(`${value.$type.qualifiedName}(`, fields, ")");
  }
  if (typeof value !== "string") return format(value);
  const lines = value.split(/(?<=\n)/).map((line) => format(line));
  return lines.join(`\n${indent}`);
}
