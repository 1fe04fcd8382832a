// Reads JSON-Cadence, as events and the arguments of transactions have it.

import { numberTypes } from "../../../frontend/types/primitives.ts";
import type { JsonComposite, JsonPart } from "../../../runtime-js/export/json-cadence.ts";
import { TEST_ACCOUNT_ID } from "./declared-types.ts";
import { type Input, isNumberName, isScalar, NIL, numberInput } from "./input.ts";
import type { Pool } from "./pool.ts";
import { canName } from "./shape.ts";

/** Absent for what no input can stand for. That includes a struct, whose fields do not tell what its `init` was given. */
export function inputOf(json: JsonPart | undefined): Input | undefined {
  if (!json) return undefined;
  switch (json.type) {
    case "Optional":
      return json.value === null ? NIL : inputOf(json.value);
    case "Bool":
      return { kind: "bool", value: json.value };
    case "String":
      return { kind: "string", value: json.value };
    case "Character":
      return { kind: "character", value: json.value };
    case "Address":
      return { kind: "address", value: json.value };
    case "Path":
      return { kind: "path", value: `/${json.value.domain}/${json.value.identifier}` };
    case "Type": {
      const { staticType } = json.value;
      const id = typeof staticType === "string" ? staticType : (staticType.typeID ?? staticType.kind);
      return canName(id) ? { kind: "type", value: id } : undefined;
    }
    case "Array":
      return compound("array", json.value);
    case "Dictionary":
      return compound(
        "dictionary",
        json.value.flatMap(({ key, value }) => [key, value]),
      );
    case "Enum":
    case "Struct":
      return composite(json.type, json.value);
    default:
      if (!isNumberName(json.type) || !("value" in json) || typeof json.value !== "string") return undefined;
      return numberInput(numberTypes[json.type], BigInt(json.value.replace(".", "")));
  }
}

function compound(kind: "array" | "dictionary", parts: readonly JsonPart[]): Input | undefined {
  const items = parts.flatMap((part) => inputOf(part) ?? []);
  return items.length === parts.length ? { kind, items } : undefined;
}

function composite(kind: "Enum" | "Struct", { id, fields }: JsonComposite): Input | undefined {
  const first = inputOf(fields[0]?.value);
  if (kind === "Enum" && first?.kind === "number") return { kind: "enum", id, rawValue: Number(first.value) };
  return id === TEST_ACCOUNT_ID && first?.kind === "address" ? { ...first, kind: "account" } : undefined;
}

export function addScalars(pool: Pool, input: Input | undefined, name: string): void {
  if (input && isScalar(input)) pool.add(input, name);
  else if (input && "items" in input) for (const item of input.items) addScalars(pool, item, name);
}

/** However deep, and also in structs. */
export function addressesIn(json: unknown): string[] {
  if (typeof json !== "object" || json === null) return [];
  if ("type" in json && json.type === "Address" && "value" in json) return [String(json.value)];
  return Object.values(json).flatMap(addressesIn);
}
