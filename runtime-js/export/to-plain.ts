// JSON-Cadence to plain JavaScript. `docs/values.md` has the table.

import type { JsonComposite, JsonEvent, JsonPart, JsonType } from "./json-cadence.ts";

export function toPlain(json: JsonPart): unknown {
  if (json === null) return null;
  switch (json.type) {
    case "Void":
      return undefined;
    case "UInt64":
      return BigInt(json.value);
    case "Optional":
      return toPlain(json.value);
    case "Address":
    case "UFix64":
    case "String":
    case "Bool":
    case "Character":
    case "Fix64":
    case "Fix128":
    case "UFix128":
      return json.value;
    case "UInt8":
    case "UInt16":
    case "UInt32":
    case "Int8":
    case "Int16":
    case "Int32":
    case "Word8":
    case "Word16":
    case "Word32":
      return Number(json.value);
    case "Array":
      return json.value.map(toPlain);
    case "Dictionary":
      return new Map(json.value.map(({ key, value }) => [toPlain(key), toPlain(value)]));
    case "Struct":
    case "Resource":
    case "Event":
    case "Contract":
    case "Enum":
    case "Attachment":
      return objectOf(json.value);
    case "Path":
      return `/${json.value.domain}/${json.value.identifier}`;
    case "InclusiveRange":
      return { start: toPlain(json.value.start), end: toPlain(json.value.end), step: toPlain(json.value.step) };
    case "Type":
      return identifierOf(json.value.staticType);
    case "Function":
      return identifierOf(json.value.functionType);
    case "Capability": {
      const { address, id, borrowType } = json.value;
      return { address, id: BigInt(id), borrowType: identifierOf(borrowType) };
    }
    default:
      return BigInt(json.value);
  }
}

export function plainFields(event: JsonEvent): Record<string, unknown> {
  return objectOf(event.value);
}

function objectOf({ fields }: JsonComposite): Record<string, unknown> {
  const object: Record<string, unknown> = {};
  fields.forEach(({ name, value }) => {
    const plain = toPlain(value);
    if (name === "__proto__") {
      Object.defineProperty(object, name, { value: plain, enumerable: true, writable: true, configurable: true });
    } else {
      object[name === "" && value?.type === "Attachment" ? value.value.id : name] = plain;
    }
  });
  return object;
}

/** What `Type.identifier` gives. */
function identifierOf(json: JsonType | null | undefined): string {
  if (!json || typeof json === "string") return json ?? "";
  if (json.typeID) return json.typeID;
  const inner = identifierOf(json.type ?? json.element);
  switch (json.kind) {
    case "Optional":
      return `(${inner})?`;
    case "VariableSizedArray":
      return `[${inner}]`;
    case "ConstantSizedArray":
      return `[${inner};${json.size}]`;
    case "Dictionary":
      return `{${identifierOf(json.key)}:${identifierOf(json.value)}}`;
    case "Reference": {
      const separator = json.authorization?.kind === "EntitlementDisjunctionSet" ? "|" : ",";
      const entitlements = json.authorization?.entitlements?.map(identifierOf).join(separator);
      return `${entitlements ? `auth(${entitlements})` : ""}&${inner}`;
    }
    default:
      return inner ? `${json.kind}<${inner}>` : json.kind;
  }
}
