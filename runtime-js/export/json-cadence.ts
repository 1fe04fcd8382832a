// JSON-Cadence, the format in which values enter and leave the network.

type Bits = 8 | 16 | 32 | 64 | 128 | 256;

export type NumberName = `${"Int" | "UInt"}${"" | Bits}` | `Word${Bits}` | `${"Fix" | "UFix"}${64 | 128}`;

export type JsonCadence =
  | { type: "Void" }
  | { type: "Optional"; value: JsonPart }
  | { type: "Bool"; value: boolean }
  | { type: "String" | "Character" | "Address" | NumberName; value: string }
  | { type: "Path"; value: { domain: string; identifier: string } }
  | { type: "Array"; value: JsonPart[] }
  | { type: "Dictionary"; value: { key: JsonPart; value: JsonPart }[] }
  | { type: "InclusiveRange"; value: { start: JsonPart; end: JsonPart; step: JsonPart } }
  | { type: "Type"; value: { staticType: JsonType } }
  | { type: "Capability"; value: { id: string; address: string; borrowType: JsonType } }
  | { type: "Function"; value: { functionType: JsonType } }
  | { type: JsonCompositeKind; value: JsonComposite };

/** A value inside another. `null` stands for a reference that leads back to itself, or whose target is gone. */
export type JsonPart = JsonCadence | null;

export type JsonCompositeKind = "Struct" | "Resource" | "Event" | "Contract" | "Enum" | "Attachment";

export interface JsonComposite {
  id: string;
  /** Attachments follow the fields, with an empty name. */
  fields: { name: string; value: JsonPart }[];
}

export interface JsonEvent {
  type: "Event";
  value: JsonComposite;
}

/** A declared type is spelled out once, and named by its identifier after that. The empty string is no type. */
export type JsonType = string | JsonTypeDescription;

/** `kind` is the name of a simple type, or says which of the other properties are present. */
export interface JsonTypeDescription {
  kind: string;
  typeID?: string;
  /** What an optional, an array, a reference or a capability holds; an enum's raw type; an attachment's base. */
  type?: JsonType | null;
  size?: number;
  key?: JsonType;
  value?: JsonType;
  element?: JsonType;
  types?: JsonType[];
  authorization?: { kind: string; entitlements: JsonTypeDescription[] | null };
  fields?: { id: string; type: JsonType }[] | null;
  initializers?: JsonParameter[][] | null;
  purity?: string;
  typeParameters?: { name: string; typeBound: JsonType | null }[];
  parameters?: JsonParameter[];
  return?: JsonType;
}

export interface JsonParameter {
  label: string;
  id: string;
  type: JsonType;
}
