// The TypeScript types of plain values. They mirror `runtime-js/interchange/`, whose table is in `docs/values.md`.
//
//     struct Order { let price: UFix64 }      interface Order { price: string }
//                                             interface OrderInput { readonly price: string | number | bigint }

import { publicKeyType, signatureAlgorithmType } from "../../frontend/types/built-in-types.ts";
import { allConformances } from "../../frontend/types/conformances.ts";
import { arrayOf } from "../../frontend/types/constructors.ts";
import type { CompositeType, NumberType, Type } from "../../frontend/types/model.ts";
import {
  addressType,
  anyStructType,
  boolType,
  characterType,
  hashableStructType,
  metaType,
  neverType,
  numberTypes,
  stringType,
  voidType,
} from "../../frontend/types/primitives.ts";
import { isAbstractNumber, isNumeric, isPath, unwrapOptional } from "../../frontend/types/properties.ts";
import { docComment } from "../javascript/comments.ts";
import type { Documentation } from "./documentation.ts";
import { block, indented, propertyKey, typeScriptNames } from "./text.ts";

type Direction = "output" | "input";

const NUMERAL = "string | number | bigint";
const JSON_CADENCE = "{ readonly type: string; readonly value?: unknown }";

/** Spells types, and declares each composite that they mention, so that a file of declarations imports nothing. */
export class PlainTypes {
  readonly names = typeScriptNames();
  readonly #documentation: Documentation;
  readonly #named = { output: new Map<CompositeType, string>(), input: new Map<CompositeType, string>() };
  readonly #mentioned: { type: CompositeType; direction: Direction; name: string }[] = [];

  constructor(documentation: Documentation) {
    this.#documentation = documentation;
  }

  /** What a value comes out as. */
  output(type: Type): string {
    switch (type.kind) {
      case "number":
        return type.scale > 0 ? "string" : isNarrow(type) ? "number" : "bigint";
      case "optional":
        return `${this.output(unwrapOptional(type))} | null`;
      case "array":
        return `${grouped(this.output(type.element))}[]`;
      case "dictionary":
        return `Map<${this.output(type.key)}, ${this.output(type.value)}>`;
      case "range":
        return rangeOf(type.element ? this.output(type.element) : "number | bigint");
      case "reference":
        return this.output(type.referenced);
      case "capability":
        return "{ address: string; id: bigint; borrowType: string }";
      case "function":
        return "string";
      case "intersection":
        return type.interfaces.map((each) => this.output(each)).join(" & ");
      case "composite":
        return this.#nameOf(type, "output");
      default:
        if (type === voidType) return "undefined";
        if (type === addressType) return "string";
        return isAbstractNumber(type) ? NUMERAL : (sameBothWays(type) ?? "unknown");
    }
  }

  /** Every form in which a value may go in. */
  input(type: Type): string {
    switch (type.kind) {
      case "number":
        return NUMERAL;
      case "optional":
        return `${this.input(unwrapOptional(type))} | null | undefined`;
      case "array":
        return `readonly ${grouped(this.input(type.element))}[]${takesBytes(type.element) ? " | Uint8Array" : ""}`;
      case "dictionary": {
        const value = this.input(type.value);
        return `ReadonlyMap<${this.input(type.key)}, ${value}> | { readonly [key: string]: ${value} }`;
      }
      case "range":
        return rangeOf(NUMERAL);
      case "intersection":
        // Only scalars conform to a built-in interface without saying so.
        return type.interfaces.some(({ location }) => location) ? JSON_CADENCE : this.input(hashableStructType);
      case "composite":
        return type.keyword === "struct" || type.keyword === "enum" ? this.#nameOf(type, "input") : "never";
      default:
        if (type === addressType) return NUMERAL;
        if (type === anyStructType) return "unknown";
        if (type === hashableStructType) return `${NUMERAL} | boolean | ${JSON_CADENCE}`;
        return isAbstractNumber(type) ? `${NUMERAL} | ${JSON_CADENCE}` : (sameBothWays(type) ?? "never");
    }
  }

  /** Call it last. The program's own types are exported. */
  declarations(): string[][] {
    const declarations: string[][] = [];
    // Declaring one type may mention further ones, which lengthens the list.
    for (const { type, direction, name } of this.#mentioned) {
      const [first, ...rest] = type.rawType ? this.#enum(type, direction, name) : this.#object(type, direction, name);
      const modifier = this.#documentation.isOwn(type) ? "export " : "";
      declarations.push([...docComment(this.#documentation.ofType(type)), modifier + first, ...rest]);
    }
    return declarations;
  }

  #nameOf(type: CompositeType, direction: Direction): string {
    const known = this.#named[direction].get(type);
    if (known) return known;
    const path = type.qualifiedName.split(".");
    const isInOwnContract = this.#documentation.isOwn(type) && type.location?.name !== undefined && path.length > 1;
    const stem = path.slice(isInOwnContract ? 1 : 0).join("");
    const name = this.names.permanent(direction === "input" ? `${stem}Input` : stem);
    this.#named[direction].set(type, name);
    this.#mentioned.push({ type, direction, name });
    return name;
  }

  #object(type: CompositeType, direction: Direction, name: string): string[] {
    const modifier = direction === "input" ? "readonly " : "";
    const fields: string[] = [];
    for (const [field, fieldType] of fieldsOf(type)) {
      const comment = docComment(this.#documentation.ofMember(type, field));
      fields.push(...comment, `${modifier}${propertyKey(field)}: ${this[direction](fieldType)};`);
    }
    const isOpen = type.isInterface || (!type.location && type !== publicKeyType);
    // An interface without members would accept nearly anything.
    const others = isOpen ? "unknown" : fields.length === 0 ? "never" : undefined;
    return block(`interface ${name} {`, others ? [...fields, `[field: string]: ${others};`] : fields);
  }

  #enum(type: CompositeType, direction: Direction, name: string): string[] {
    const documented = (alternative: (label: string, index: number) => string) =>
      type.cases.flatMap((label, index) => [
        ...docComment(this.#documentation.ofMember(type, label)),
        alternative(label, index),
      ]);
    if (direction === "input") {
      const others = `| number | bigint | \`\${bigint}\` | { readonly rawValue: ${NUMERAL} };`;
      return [`type ${name} =`, ...indented([...documented((label) => `| ${JSON.stringify(label)}`), others])];
    }
    const suffix = type.rawType?.kind === "number" && isNarrow(type.rawType) ? "" : "n";
    // Declared enums count from 0, built-in ones from 1.
    const values = documented((label, index) => `| ${index + (type.location ? 0 : 1)}${suffix} // ${label}`);
    return block(`interface ${name} {`, values.length > 0 ? block("rawValue:", values, ";") : ["rawValue: never;"]);
  }
}

function fieldsOf(type: CompositeType): Map<string, Type> {
  const fields = new Map<string, Type>();
  if (type === publicKeyType) {
    return fields.set("publicKey", arrayOf(numberTypes.UInt8)).set("signatureAlgorithm", signatureAlgorithmType);
  }
  if (!type.location) return fields;
  if (type.keyword === "resource") fields.set("uuid", numberTypes.UInt64);
  for (const { members } of type.isInterface ? [type, ...allConformances(type)] : [type]) {
    for (const member of members.values()) {
      if (member.kind !== "function" && !member.isBuiltIn) fields.set(member.name, member.type);
    }
  }
  return fields;
}

function sameBothWays(type: Type): string | undefined {
  if (type === boolType) return "boolean";
  if (type === neverType) return "never";
  return type === stringType || type === characterType || type === metaType || isPath(type) ? "string" : undefined;
}

function isNarrow({ bits }: NumberType): boolean {
  return bits !== undefined && bits <= 32;
}

function takesBytes(element: Type): boolean {
  const inner = unwrapOptional(element);
  return isNumeric(inner) || inner === anyStructType || inner === hashableStructType;
}

function rangeOf(bound: string): string {
  return `{ start: ${bound}; end: ${bound}; step: ${bound} }`;
}

function grouped(type: string): string {
  return /^[\w$[\]]+$/.test(type) ? type : `(${type})`;
}
