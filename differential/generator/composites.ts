// Declares types in two passes: all fields first, and then the functions, each of which may call only earlier ones.

import { isMakeable, narrower, resourceType, valueType } from "./choose-types.ts";
import { body, conditions, header } from "./functions.ts";
import { hasParts, isScalar, mentions } from "./rules.ts";
import { type Declarations, Scope, type Variable } from "./scope.ts";
import * as T from "./types.ts";

type Keyword = T.DeclaredType["keyword"];

export function declaredType(name: string, keyword: Keyword, details: Partial<T.DeclaredType> = {}): T.DeclaredType {
  const text = details.isInterface ? `{${name}}` : name;
  return {
    kind: "declared",
    text,
    name,
    keyword,
    isInterface: false,
    conformances: [],
    fields: [],
    methods: [],
    ...details,
  };
}

/** An interface, and perhaps one that inherits it, each with the first type that conforms. */
export function declareFamily(program: Declarations, keyword: "struct" | "resource"): void {
  const { random } = program;
  const letter = keyword === "struct" ? "S" : "R";
  const first = declaredType(program.name("I"), keyword, { isInterface: true, fields: fields(program, 0, 1, false) });
  const second = declaredType(program.name("I"), keyword, {
    isInterface: true,
    conformances: [first],
    fields: first.fields,
  });
  const interfaces = random.pick([[], [first], [first], [second, first]]);
  for (const index of random.several(1, 2, (each) => each)) {
    const conformances = index === 0 ? interfaces : interfaces.slice(random.between(0, 1));
    const own = fields(program, 1, 2, keyword === "resource" && index > 0);
    const inherited = conformances.length > 0 ? first.fields : [];
    program.types.push(declaredType(program.name(letter), keyword, { conformances, fields: [...inherited, ...own] }));
    if (index === 0) program.types.push(...interfaces.toReversed());
  }
}

export function declareAttachment(program: Declarations): void {
  const base = program.random.pick(
    program.types.filter(({ keyword }) => keyword === "struct" || keyword === "resource"),
  );
  const own = fields(program, 1, 1, false).map((field) => ({ ...field, isMapped: false }));
  program.types.push(declaredType(program.name("A"), "attachment", { base, fields: own }));
}

export function fields(program: Declarations, least: number, most: number, holdsResources: boolean): T.Field[] {
  const { random } = program;
  return random.several(least, most, () => {
    const type = holdsResources && random.chance(0.8) ? resourceType(program) : valueType(program);
    const isMappable = hasParts(type) && !mentions(type, (part) => part.kind === "reference" || part === T.anyStruct);
    return { name: program.name("f"), type, isMapped: isMappable && random.chance(0.4) };
  });
}

export function signature(program: Declarations, familiar: readonly T.Type[]): T.Method {
  const { random } = program;
  const isView = random.chance(0.12);
  const movesResources = !isView && program.types.some(T.isResource) && random.chance(0.4);
  const someType = () =>
    random.choose([
      [3, () => random.pickIfAny(familiar.filter((type) => (T.isResource(type) ? movesResources : isMakeable(type))))],
      [3, () => valueType(program)],
      [movesResources ? 4 : 0, () => resourceType(program)],
    ]);
  const result = !isView && random.chance(0.15) ? T.voidType : someType();
  return { name: program.name("m"), parameters: random.several(0, 2, someType), result, isView };
}

/** The source of every declared type. */
export function writeTypes(program: Declarations): string {
  const { random, types } = program;
  const members = new Map(types.map((type) => [type, fieldsText(type)]));
  for (const type of types.filter(({ keyword }) => keyword !== "enum")) {
    for (let count = random.between(type.isInterface ? 1 : 0, type.base ? 1 : 2); count > 0; count--) {
      const method = {
        ...signature(
          program,
          type.fields.map((field) => field.type),
        ),
        entitlement: !type.base && random.chance(0.2) ? random.pick(["E", "F"]) : undefined,
      };
      const family = types.filter((each) => each === type || each.conformances.includes(type));
      const hasDefault = random.chance(0.5);
      const versions = family.map((owner) => {
        const isRedeclared =
          owner === type || (owner.isInterface ? random.chance(0.4) : !hasDefault || random.chance(0.4));
        if (!isRedeclared) return method;
        const isNarrowed = owner !== type && !owner.isInterface && random.chance(0.6);
        const own = isNarrowed ? { ...method, result: narrower(program, method.result) } : method;
        const hasBody = !owner.isInterface || (owner === type && hasDefault);
        members.set(owner, members.get(owner) + functionText(program, own, owner, hasBody, owner !== type));
        return own;
      });
      for (const [index, owner] of family.entries()) owner.methods.push(versions[index] ?? method);
    }
  }
  return types.map((type) => `access(all) ${opening(type)} {\n${members.get(type)}}\n`).join("");
}

function opening({ name, keyword, isInterface, base, conformances: [parent] }: T.DeclaredType): string {
  if (keyword === "enum") return `enum ${name}: UInt8`;
  if (base) return `attachment ${name} for ${base.name}`;
  return `${keyword}${isInterface ? " interface" : ""} ${name}${parent ? `: ${parent.name}` : ""}`;
}

function fieldsText(type: T.DeclaredType): string {
  if (type.keyword === "enum") return "access(all) case red\naccess(all) case green\n";
  const { fields } = type;
  const declared = fields.map(
    ({ name, type, isMapped }) =>
      `access(${isMapped ? "mapping Identity" : "all"}) var ${name}: ${T.annotation(type)}\n`,
  );
  const shown = fields.filter((field) => isScalar(field.type) && field.type !== T.metaType);
  const values = shown.map(({ name, type }) => `, ${name}: ${type.text} = self.${name}`).join("");
  const identity = `id: UInt64 = ${type.base ? "base" : "self"}.uuid`;
  const event = T.isResource(type) ? `access(all) event ResourceDestroyed(${identity}${values})\n` : "";
  if (type.isInterface) return event + (type.conformances.length > 0 ? "" : declared.join(""));
  const parameters = fields.map(({ name, type }) => `_ ${name}: ${T.annotation(type)}`);
  const steps = fields.map(({ name, type }) => `self.${name} ${T.isResource(type) ? "<-" : "="} ${name}\n`);
  return `${event}${declared.join("")}${T.isResource(type) ? "" : "view "}init(${parameters.join(", ")}) {\n${steps.join("")}}\n`;
}

export function functionText(
  program: Declarations,
  method: T.Method,
  owner?: T.DeclaredType,
  hasBody = true,
  isInherited = false,
): string {
  const { random } = program;
  const self: Variable[] = owner ? [{ name: "self", type: owner }] : [];
  const base: Variable[] = owner?.base ? [{ name: "base", type: T.referenceTo(owner.base), isUntraced: true }] : [];
  const scope = new Scope(program, { ...method, owned: [] }, [...program.globals, ...self, ...base]);
  const opening = `access(${method.entitlement ?? "all"}) ${header(scope, method, method.name)}`;
  const isGuarded = owner?.isInterface ? isInherited || random.chance(0.6) : random.chance(0.15);
  const inside = (isGuarded ? conditions(scope) : "") + (hasBody ? body(scope, random.between(1, 3), 1) : "");
  return inside || hasBody ? `${opening} {\n${inside || "return\n"}}\n` : `${opening}\n`;
}
