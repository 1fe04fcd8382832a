// Writes an input as Cadence.

import { numberTypes } from "../../../frontend/types/primitives.ts";
import { unmetered } from "../../../runtime-js/core/meter.ts";
import { formatNumber } from "../../../runtime-js/numbers/numerals.ts";
import { quote } from "../../../runtime-js/text/strings.ts";
import type { DeclaredTypes } from "./declared-types.ts";
import { type Input, type NumberInput, pairsOf } from "./input.ts";
import { firstRawValue, type Parameter, partsOf, type Shape } from "./shape.ts";

export interface Scope {
  readonly types: DeclaredTypes;
  /** The constants that hold a `Test.TestAccount`, by its address. */
  readonly accountNames: ReadonlyMap<string, string>;
}

const PATH_FUNCTIONS: Readonly<Record<string, string>> = {
  storage: "StoragePath",
  public: "PublicPath",
  private: "PrivatePath",
};

/** With their labels. */
export function writeArguments(parameters: readonly Parameter[], inputs: readonly Input[], scope: Scope): string {
  const written = inputs.map((input, index) => {
    const { name = "", label = name, shape } = parameters[index] ?? {};
    return (label === "_" ? "" : `${label}: `) + write(input, shape, scope);
  });
  return written.join(", ");
}

/** Without a shape the place takes any struct, so each literal must say what it is. */
export function write(input: Input, shape: Shape | undefined, scope: Scope): string {
  const isExpected = shape !== undefined && hasOneType(shape);
  const typed = (literal: string, type: string) => (isExpected ? literal : `${literal} as ${type}`);
  switch (input.kind) {
    case "nil":
      return "nil";
    case "bool":
      return `${input.value}`;
    case "number":
      return input.type === "Int" || input.type === "UFix64" ? numeral(input) : typed(numeral(input), input.type);
    case "string":
      return stringLiteral(input.value);
    case "character":
      return typed(stringLiteral(input.value), "Character");
    case "address": {
      const name = scope.accountNames.get(input.value);
      return name ? `${name}.address` : typed(input.value, "Address");
    }
    case "account":
      return scope.accountNames.get(input.value) ?? `Test.getAccount(${input.value})`;
    case "path": {
      const [, domain = "", name = ""] = /^\/(\w+)\/(.*)$/s.exec(input.value) ?? [];
      return /^[a-z_]\w*$/i.test(name) ? input.value : `${PATH_FUNCTIONS[domain]}(identifier: ${stringLiteral(name)})!`;
    }
    case "type":
      if (input.value.startsWith("A.")) return `CompositeType("${input.value}")!`;
      return `Type<${input.value.includes("Resource") ? "@" : ""}${input.value.replace(/[()]/g, "")}>()`;
    case "enum": {
      const type = scope.types.named(input.id);
      return `${type.qualifiedName}.${type.cases[input.rawValue - firstRawValue(type)]}`;
    }
    case "struct": {
      const type = scope.types.named(input.id);
      const parameters = scope.types.parametersFor(type.initializer?.parameters ?? []);
      return `${type.qualifiedName}(${writeArguments("problem" in parameters ? [] : parameters, input.items, scope)})`;
    }
    default: {
      const parts = shape ? partsOf(shape, input, "") : [];
      const items = input.items.map((item, index) => write(item, parts[index]?.shape, scope));
      if (input.kind === "array") return items.length > 0 ? `[${items.join(", ")}]` : typed("[]", "[AnyStruct]");
      const entries = pairsOf(items).map(([key, value]) => `${key}: ${value}`);
      return entries.length > 0 ? `{${entries.join(", ")}}` : typed("{}", "{String: AnyStruct}");
    }
  }
}

function hasOneType(shape: Shape): boolean {
  if (shape.kind !== "choice") return true;
  const options = shape.options.filter(({ kind }) => kind !== "nil");
  return options.length <= 1 && options.every(hasOneType);
}

function numeral({ type, value }: NumberInput): string {
  return unmetered(() => formatNumber(numberTypes[type], value)).replace(/(\.\d+?)0+$/, "$1");
}

export function stringLiteral(text: string): string {
  return unmetered(() => quote(text));
}
