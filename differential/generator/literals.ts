// Values that are made on the spot.

import { narrower, valueType } from "./choose-types.ts";
import { exact, fitting, listOf } from "./expressions.ts";
import { closure } from "./functions.ts";
import { find } from "./operands.ts";
import { isNumber, isSubtype } from "./rules.ts";
import { isAttachment, type Scope } from "./scope.ts";
import * as T from "./types.ts";

/** Has exactly this type. */
export function literal(scope: Scope, type: T.Type, depth: number): string {
  const { random, program } = scope;
  if (type.kind === "function") return `(${closure(scope, type, depth - 1)})`;
  if (type.kind === "declared" && type.keyword === "enum") return `${type.name}.${random.pick(["red", "green"])}`;
  if (type.kind === "declared" && !type.isInterface) {
    const made = construction(scope, type, depth);
    const attachment = depth > 0 && random.chance(0.6) ? attachmentFor(scope, type) : undefined;
    return attachment ? `(attach ${construction(scope, attachment, depth - 1)} to ${made})` : made;
  }
  if (type.kind === "array" && type.size === undefined && random.chance(0.5)) {
    return `[${random.several(1, 3, () => exact(scope, type.element, depth - 1)).join(", ")}]`;
  }
  if (type.kind === "reference") return `(${reference(scope, type, depth)} as ${type.text})`;
  if (type === T.metaType) return `Type<${valueType(program).text}>()`;
  const text = untypedLiteral(scope, type, depth);
  if (type === T.bool || type === T.string || type.text === "StoragePath") return text;
  return isNumber(type) && !type.text.includes("Fix") && random.chance(0.5)
    ? `${type.text}(${text})`
    : `(${text} as ${type.text})`;
}

/** Fits where this type is expected, and may take its type from there. */
export function untypedLiteral(scope: Scope, type: T.Type, depth: number): string {
  const { random } = scope;
  const part = (inner: T.Type) => fitting(scope, inner, depth - 1);
  const count = () => (random.chance(0.02) ? 0 : random.between(1, depth > 0 ? 3 : 2));
  switch (type.kind) {
    case "optional":
      if (random.chance(0.2)) return "nil";
      return fitting(scope, type.inner, depth);
    case "array":
      return `[${Array.from({ length: type.size ?? count() }, () => part(type.element)).join(", ")}]`;
    case "dictionary":
      return `{${Array.from({ length: count() }, () => `${key(scope, type.key)}: ${part(type.value)}`).join(", ")}}`;
    case "reference":
      return literal(scope, type, depth);
    case "simple":
      return scalar(scope, type) ?? exact(scope, narrower(scope.program, type, depth), depth - 1);
    default:
      return literal(scope, narrower(scope.program, type, depth), depth);
  }
}

/** One of few, so that a look-up often finds it. */
export function key(scope: Scope, type: T.Type): string {
  if (scope.random.chance(0.1)) return fitting(scope, type, 1);
  if (isNumber(type)) return `${scope.random.pick([1, 1, 2])}${type.text.includes("Fix") ? ".0" : ""}`;
  return type === T.string ? scope.random.pick(['"a"', '"a"', '"b"']) : untypedLiteral(scope, type, 0);
}

export function construction(scope: Scope, { name, fields }: T.DeclaredType, depth: number): string {
  return `${name}(${listOf(
    scope,
    fields.map(({ type }) => type),
    depth - 1,
  )})`;
}

export function attachmentFor(scope: Scope, type: T.Type): T.DeclaredType | undefined {
  if (type.kind !== "declared") return undefined;
  return scope.random.pickIfAny(scope.program.types.filter(({ base }) => base && isSubtype(type, base)));
}

function reference(scope: Scope, type: T.ReferenceType, depth: number): string {
  const { random, program } = scope;
  const { target } = type;
  const fits = (each: T.Type) => each.kind !== "optional" && each.kind !== "reference" && isSubtype(each, target);
  const isOrdinary = !T.isResource(target) && !isAttachment(target);
  const slot = random.pickIfAny(program.slots.filter((each) => fits(each.type)));
  const found = isAttachment(target) ? undefined : find(scope, depth, (each) => fits(each.type));
  return (
    random.attempt([
      [10, () => found && `&${found.text()}`],
      [isOrdinary ? 1 : 0, () => `&${exact(scope, target, depth - 1)}`],
      [
        depth > 0 || !isOrdinary ? 1 : 0,
        () => slot && `${program.account}.storage.borrow<${type.text}>(from: ${slot.path})!`,
      ],
    ]) ?? `(nil as (${type.text})?)!`
  );
}

function scalar({ random }: Scope, type: T.SimpleType): string | undefined {
  if (isNumber(type)) {
    const sign = type.supertypes.includes("SignedNumber") && random.chance(0.15) ? "-" : "";
    const isWide = /^U?Int$|Int64|Word64|Int128|256/.test(type.text) && random.chance(0.06);
    const whole = isWide ? 2n ** random.pick([31n, 32n, 53n]) - BigInt(random.between(0, 2)) : random.between(1, 9);
    return `${sign}${whole}${type.text.includes("Fix") ? random.pick([".0", ".5", ".00000001"]) : ""}`;
  }
  switch (type.text) {
    case "Void":
      return "(())";
    case "Bool":
      return random.pick(["true", "false"]);
    case "String":
      return random.pick(['"a"', '"b"', '"ab"', '"12"', '"e\\u{301}x"']);
    case "Character":
      return random.pick(['"a"', '"b"', '"\\u{e9}"']);
    case "Address":
      return random.pick(["0x1", "0x2"]);
    case "StoragePath":
      return random.pick(["/storage/a", "/storage/b"]);
    case "PublicPath":
      return random.pick(["/public/a", "/public/b"]);
    case "Type":
      return `Type<${random.pick(["Int", "Int?", "[AnyStruct]"])}>()`;
    default:
      return undefined;
  }
}
