import { isObject } from "../../runtime-js/import/place.ts";

/** Keeps the fields that a request names in `select`, such as `header.id`. A path passes through lists. */
export function selectFields(value: unknown, paths: readonly string[]): unknown {
  if (Array.isArray(value)) return value.map((item) => selectFields(item, paths));
  if (!isObject(value)) return value;
  const kept = Object.entries(value).flatMap(([name, part]) => {
    if (paths.includes(name)) return [[name, part]];
    const inner = paths.filter((path) => path.startsWith(`${name}.`)).map((path) => path.slice(name.length + 1));
    return inner.length > 0 ? [[name, selectFields(part, inner)]] : [];
  });
  return Object.fromEntries(kept);
}
