// The corpus as users store it: one line of JSON for each entry, so that damage to one costs no other.
// `docs/fuzz.md` describes the format. Every later release must read this version.

import type { Step } from "./execution/step.ts";
import { type Input, isNumberName, NIL, textKinds } from "./inputs/input.ts";

const VERSION = 1;

export interface CorpusEntry {
  /** The name of the target. */
  readonly target: string;
  readonly steps: readonly Step[];
}

export function encodeEntry({ target, steps }: CorpusEntry): string {
  return JSON.stringify({ version: VERSION, target, steps }, (_, value) =>
    typeof value === "bigint" ? `${value}` : value,
  );
}

export function decodeEntry(line: string): CorpusEntry | "damaged" | "newer" {
  const { version, target, steps } = fieldsOf(parsed(line));
  if (typeof version === "number" && version > VERSION) return "newer";
  const decoded = listOf(steps, decodeStep);
  return version === VERSION && typeof target === "string" && decoded ? { target, steps: decoded } : "damaged";
}

function parsed(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

function decodeStep(json: unknown): Step | undefined {
  const { name, inputs } = fieldsOf(json);
  const decoded = listOf(inputs, (each) => decodeInput(each, 0));
  return typeof name === "string" && decoded ? { name, inputs: decoded } : undefined;
}

const DEEPEST_INPUT = 64;

function decodeInput(json: unknown, depth: number): Input | undefined {
  const { kind, type, value, id, rawValue, items } = fieldsOf(json);
  const parts = depth < DEEPEST_INPUT ? listOf(items, (each) => decodeInput(each, depth + 1)) : undefined;
  switch (kind) {
    case "nil":
      return NIL;
    case "bool":
      return typeof value === "boolean" ? { kind, value } : undefined;
    case "number":
      if (typeof type !== "string" || !isNumberName(type) || typeof value !== "string") return undefined;
      return /^-?\d{1,2000}$/.test(value) ? { kind, type, value: BigInt(value) } : undefined;
    case "enum":
      return typeof id === "string" && typeof rawValue === "number" ? { kind, id, rawValue } : undefined;
    case "array":
    case "dictionary":
      return parts && { kind, items: parts };
    case "struct":
      return parts && typeof id === "string" ? { kind, id, items: parts } : undefined;
    default: {
      const textKind = textKinds.find((each) => each === kind);
      return textKind && typeof value === "string" && !/\p{Surrogate}/u.test(value)
        ? { kind: textKind, value }
        : undefined;
    }
  }
}

function fieldsOf(json: unknown): Record<string, unknown> {
  return typeof json === "object" ? { ...json } : {};
}

/** Absent unless every item can be decoded. */
function listOf<Item>(json: unknown, decode: (item: unknown) => Item | undefined): Item[] | undefined {
  if (!Array.isArray(json)) return undefined;
  const items = json.flatMap((item) => decode(item) ?? []);
  return items.length === json.length ? items : undefined;
}
