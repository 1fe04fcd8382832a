// What the search needs to know of a parameter's type: which inputs it takes, and of which parts they consist.

import { builtInTypeNamed } from "../../../frontend/types/built-in-types.ts";
import type { ArrayType, CompositeType, DictionaryType, NumberType } from "../../../frontend/types/model.ts";
import { isCharacter } from "../../../runtime-js/text/strings.ts";
import type { Input, TextKind } from "./input.ts";

export type Shape =
  | { readonly kind: "number"; readonly type: NumberType }
  | { readonly kind: Exclude<TextKind, "path"> | "bool" | "nil" }
  | { readonly kind: "path"; readonly domain: "storage" | "public" | "private" }
  | { readonly kind: "array"; readonly type: ArrayType; readonly element: Shape }
  | { readonly kind: "dictionary"; readonly type: DictionaryType; readonly key: Shape; readonly value: Shape }
  | { readonly kind: "enum"; readonly type: CompositeType }
  | { readonly kind: "struct"; readonly type: CompositeType; readonly parameters: readonly Parameter[] }
  /** Of an optional, or of a type with several subtypes. Without options, it takes no input at all. */
  | { readonly kind: "choice"; readonly options: readonly Shape[] };

export interface Parameter {
  readonly name: string;
  /** Only where one is written, `_` included. */
  readonly label?: string | undefined;
  readonly shape: Shape;
}

/** An argument, or a part of one. */
export interface Slot {
  readonly path: readonly number[];
  /** Of the nearest parameter. */
  readonly name: string;
  readonly shape: Shape;
  readonly input: Input;
}

export function isEmptyChoice(shape: Shape): boolean {
  return shape.kind === "choice" && shape.options.length === 0;
}

/** Declared enums count from 0, built-in ones from 1. */
export function firstRawValue({ location }: CompositeType): number {
  return location ? 0 : 1;
}

export function isInRange({ minimum, maximum }: NumberType, value: bigint): boolean {
  return value >= (minimum ?? value) && value <= (maximum ?? value);
}

/** The shape, or the option of it, that takes this input. The input's parts are not looked at. */
export function shapeFor(shape: Shape, input: Input): Shape | undefined {
  if (shape.kind !== "choice") return takes(shape, input) ? shape : undefined;
  for (const option of shape.options) {
    const found = shapeFor(option, input);
    if (found) return found;
  }
  return undefined;
}

function takes(shape: Shape, input: Input): boolean {
  switch (input.kind) {
    case "number":
      return shape.kind === "number" && shape.type.name === input.type && isInRange(shape.type, input.value);
    case "path":
      return shape.kind === "path" && input.value.startsWith(`/${shape.domain}/`);
    case "character":
      return shape.kind === "character" && isCharacter(input.value);
    case "address":
    case "account":
      return shape.kind === input.kind && /^0x[\da-f]{16}$/.test(input.value);
    case "type":
      return shape.kind === "type" && canName(input.value);
    case "array":
      return shape.kind === "array" && (shape.type.size ?? input.items.length) === input.items.length;
    case "dictionary":
      return shape.kind === "dictionary" && input.items.length % 2 === 0;
    case "enum":
      if (shape.kind !== "enum" || shape.type.id !== input.id) return false;
      return shape.type.cases[input.rawValue - firstRawValue(shape.type)] !== undefined;
    case "struct":
      return shape.kind === "struct" && shape.type.id === input.id && shape.parameters.length === input.items.length;
    default:
      return shape.kind === input.kind;
  }
}

/** Whether a test could write the type of this identifier without an import. */
export function canName(id: string): boolean {
  return (
    /^A\.[\da-f]{16}(\.\w+)+$/.test(id) ||
    builtInTypeNamed(id.replace(/^\[(\w+)]$|^\((\w+)\)\?$/, "$1$2")) !== undefined
  );
}

/** One for each item of the input. `name` is that of the parameter which holds it. */
export function partsOf(shape: Shape, input: Input, name: string): readonly Parameter[] {
  const own = shapeFor(shape, input);
  if (!("items" in input)) return [];
  if (own?.kind === "array") return input.items.map(() => ({ name, shape: own.element }));
  if (own?.kind === "dictionary")
    return input.items.map((_, index) => ({ name, shape: index % 2 ? own.value : own.key }));
  return own?.kind === "struct" ? own.parameters : [];
}

export function fits(parameters: readonly Parameter[], inputs: readonly Input[]): boolean {
  return (
    parameters.length === inputs.length &&
    slotsOf(parameters, inputs).every(({ shape, input }) => shapeFor(shape, input))
  );
}

/** Each comes before its parts. */
export function slotsOf(parameters: readonly Parameter[], inputs: readonly Input[]): Slot[] {
  const slots: Slot[] = [];
  const visit = (parts: readonly Parameter[], items: readonly Input[], outer: readonly number[]): void => {
    for (const [index, { name, shape }] of parts.entries()) {
      const [input, path] = [items[index], [...outer, index]];
      if (input) slots.push({ path, name, shape, input });
      if (input && "items" in input) visit(partsOf(shape, input, name), input.items, path);
    }
  };
  visit(parameters, inputs, []);
  return slots;
}
