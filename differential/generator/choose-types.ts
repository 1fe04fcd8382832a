import { hasParts, isSubtype, mentions } from "./rules.ts";
import { type Declarations, isAttachment, type Scope } from "./scope.ts";
import * as T from "./types.ts";

export function valueType(program: Declarations, depth = 2): T.Type {
  const { random } = program;
  const part = () => valueType(program, depth - 1);
  const nested = Math.max(depth, 0);
  return random.choose<T.Type>([
    [5, () => random.pick(program.scalars)],
    [2, () => T.anyStruct],
    [1, () => wider(program, random.pick(program.scalars))],
    [4, () => random.pickIfAny(program.types.filter((type) => !T.isResource(type) && !isAttachment(type)))],
    [nested * 2, () => T.optionalOf(part())],
    [nested * 2, () => T.arrayOf(part(), random.chance(0.15) ? 2 : undefined)],
    [nested, () => T.dictionaryOf(keyType(program), part())],
    [nested * 1.5, () => entitledReference(program, part())],
    [nested / 2, () => random.pickIfAny(program.slots.map(({ type }) => entitledReference(program, type)))],
    [
      nested,
      () => T.functionOf({ parameters: random.several(0, 2, part), result: part(), isView: random.chance(0.2) }),
    ],
  ]);
}

export function resourceType(program: Declarations, depth = 2): T.Type {
  const { random } = program;
  const part = () => resourceType(program, depth - 1);
  return random.choose<T.Type>([
    [6, () => random.pick(program.types.filter((type) => type.keyword === "resource"))],
    [1, () => T.anyResource],
    [depth * 1.2, () => T.optionalOf(part())],
    [depth, () => T.arrayOf(part())],
    [depth / 2, () => T.dictionaryOf(keyType(program), part())],
  ]);
}

/** Often the type of something in sight. */
export function familiarType(scope: Scope): T.Type {
  const type = scope.random.pickIfAny(scope.variables)?.type;
  return type && isMakeable(type) && scope.random.chance(0.5) ? type : valueType(scope.program);
}

/** Whether a value can be made wherever one is needed. */
export function isMakeable(type: T.Type): boolean {
  return type !== T.voidType && !mentions(type, (part) => T.isResource(part) || isAttachment(part));
}

function keyType(program: Declarations): T.Type {
  const { random } = program;
  const key = random.pick([...program.scalars, ...program.types.filter(({ keyword }) => keyword === "enum")]);
  return random.chance(0.2) ? widerKey(program, key) : key;
}

/** A reference to an optional is an optional reference, and there is none to a reference. */
export function entitledReference(program: Declarations, target: T.Type): T.Type {
  if (target.kind === "reference") return target;
  if (target.kind === "optional") return T.optionalOf(entitledReference(program, target.inner));
  const mutate = hasParts(target) && program.random.chance(0.6) ? ["Mutate"] : [];
  return T.referenceTo(target, [...mutate, ...program.random.subset(["E", "F"], 0.3)]);
}

/** A supertype, or the type itself. */
export function wider(program: Declarations, type: T.Type): T.Type {
  const { random } = program;
  return random.choose<T.Type>([
    [1, () => (T.isResource(type) ? T.anyResource : T.anyStruct)],
    [1, () => T.optionalOf(random.chance(0.3) ? wider(program, type) : type)],
    [4, () => widerAlike(program, type)],
  ]);
}

function widerAlike(program: Declarations, type: T.Type): T.Type {
  const { random } = program;
  switch (type.kind) {
    case "optional":
      return T.optionalOf(wider(program, type.inner));
    case "array":
      return T.arrayOf(wider(program, type.element), type.size);
    case "dictionary":
      return T.dictionaryOf(random.chance(0.3) ? widerKey(program, type.key) : type.key, wider(program, type.value));
    case "reference": {
      const target = isAttachment(type.target) ? type.target : wider(program, type.target);
      return T.referenceTo(target.kind === "optional" ? type.target : target, random.subset(type.entitlements, 0.7));
    }
    case "function":
      return T.functionOf({
        parameters: type.parameters.map((parameter) => narrower(program, parameter)),
        result: wider(program, type.result),
        isView: type.isView && random.chance(0.5),
      });
    default:
      return random.pick([type, ...[...T.abstractTypes, ...program.types].filter((each) => isSubtype(type, each))]);
  }
}

function widerKey(program: Declarations, key: T.Type): T.Type {
  return program.random.pick(T.abstractTypes.filter((each) => !hasParts(each) && isSubtype(key, each)));
}

/** A subtype, or the type itself. With no depth left it is one whose values hold nothing open-ended. */
export function narrower(program: Declarations, type: T.Type, depth = 1): T.Type {
  const { random } = program;
  const part = (inner: T.Type) => (random.chance(0.7) ? narrower(program, inner, depth) : inner);
  switch (type.kind) {
    case "optional": {
      const inner = part(type.inner);
      return random.chance(0.4) && isSubtype(inner, type) ? inner : T.optionalOf(inner);
    }
    case "array":
      return T.arrayOf(part(type.element), type.size);
    case "dictionary":
      return T.dictionaryOf(part(type.key), part(type.value));
    case "reference": {
      const target = T.isResource(type.target) ? type.target : part(type.target);
      const isValid = target.kind !== "optional" && target.kind !== "reference";
      const more = random.subset(["E", "F", "Mutate"], 0.3);
      return T.referenceTo(isValid ? target : type.target, [...new Set([...type.entitlements, ...more])]);
    }
    case "function":
      return T.functionOf({
        parameters: type.parameters.map((parameter) => (random.chance(0.6) ? wider(program, parameter) : parameter)),
        result: part(type.result),
        isView: type.isView || random.chance(0.1),
      });
    default:
      return concrete(program, type, depth);
  }
}

function concrete(program: Declarations, type: T.Type, depth: number): T.Type {
  const { random } = program;
  if (type === T.anyStruct && depth > 0) return valueType(program, depth);
  if (type === T.anyResource && depth > 0) return resourceType(program, 1);
  const declared = program.types.filter((each) => !each.isInterface && isSubtype(each, type));
  if (type.kind === "declared" || type === T.anyResource) {
    return (depth > 0 ? random.pickIfAny(declared) : declared[0]) ?? type;
  }
  const among = (types: readonly T.Type[]) => random.pickIfAny(types.filter((each) => isSubtype(each, type)));
  return among([...program.scalars, ...(depth > 0 ? declared : [])]) ?? among(T.scalarTypes) ?? type;
}
