// The source of a contract. Each field `f1` comes with `set_f1`, which gives the old value, and `open_f1`, which gives a
// reference that may change it.

import { type Composite, type Contract, type Declaration, type Field, localName } from "../model/contracts.ts";
import { all, annotated, isResource, moved, printed, referenceTo, type Type, transfer } from "../model/types.ts";

export function contractSource(contract: Contract, initializer: readonly string[] = []): string {
  const { name, imports, declarations, fields, removed, version } = contract;
  const members = [
    ...removed.map((each) => `#removedType(${each})`),
    "access(all) event Changed(field: String, version: Int)",
    ...declarations.flatMap((each) => declarationSource(each, version)),
    ...fields.flatMap((field) => fieldSource(field, version)),
    `access(all) view fun version(): Int { return ${version} }`,
    ...block("init()", [...fields.map(initialization), ...initializer]),
  ];
  const lines = [
    ...[...imports].map(([name, account]) => importOf(name, account)),
    ...block(`access(all) contract ${name}`, members),
  ];
  // Cadence does not know a contract's own name in all of its declarations.
  return lines.join("\n").replace(new RegExp(`\\b${name}\\.(?=[A-Z])`, "g"), "");
}

export function importOf(name: string, account: number): string {
  return `import ${name} from 0x0${account}`;
}

export function block(head: string, lines: readonly string[]): string[] {
  return [`${head} {`, ...lines.map((line) => `  ${line}`), "}"];
}

/** What `open_f1` returns, where the field has one. */
export function opened(type: Type): Type | undefined {
  return type.kind === "array" || type.kind === "dictionary" ? referenceTo(type, all("Mutate")) : undefined;
}

function declarationSource(declaration: Declaration, version: number): string[] {
  const { name } = declaration;
  switch (declaration.kind) {
    case "entitlement":
      return [`access(all) entitlement ${name}`];
    case "mapping":
      return block(`access(all) entitlement mapping ${name}`, [
        ...(declaration.hasIdentity ? ["include Identity"] : []),
        ...declaration.relations.map((relation) => relation.join(" -> ")),
      ]);
    case "enum":
      return block(
        `access(all) enum ${name}: UInt8`,
        declaration.cases.map((each) => `access(all) case ${each}`),
      );
    case "interface":
      return block(`access(all) ${declaration.isResource ? "resource" : "struct"} interface ${name}`, [
        `access(all) view fun version(): Int { post { result != ${-version} } }`,
        `access(all) fun default_${localName(name)}(): [Int] { return [${version}, self.version()] }`,
      ]);
    case "composite":
      return compositeSource(declaration, version);
  }
}

function compositeSource(
  { name, base, isResource, conformances, fields, hasEvent }: Composite,
  version: number,
): string[] {
  const head = base
    ? `attachment ${name} for ${base}`
    : `${isResource ? "resource" : "struct"} ${name}${conformances.length > 0 ? `: ${conformances.join(", ")}` : ""}`;
  const given = fields.filter((field) => field.isParameter);
  const parameters = given.map((field) => `_ ${field.name}: ${annotated(field.type)}`).join(", ");
  const shown = fields.filter(({ type }) => type.kind === "scalar" && type.name !== "Type");
  const eventFields = [
    `id: UInt64 = ${base ? "0" : "self.uuid"}`,
    ...shown.map((field) => `${field.name}: ${printed(field.type)} = self.${field.name}`),
  ];
  const creation = `create ${name}(${given.map((field) => moved(field.type, field.name)).join(", ")})`;
  return [
    ...block(`access(all) ${head}`, [
      ...(hasEvent ? [`access(all) event ResourceDestroyed(${eventFields.join(", ")})`] : []),
      ...fields.flatMap((field) => fieldSource(field, version)),
      `access(all) view fun version(): Int { return ${version}${base ? " + 1000 * base.version()" : ""} }`,
      ...block(`init(${parameters})`, fields.map(initialization)),
    ]),
    ...(isResource && !base
      ? [`access(all) fun make${localName(name)}(${parameters}): @${name} { return <- ${creation} }`]
      : []),
  ];
}

function fieldSource({ name, type, guard = "all" }: Field, version: number): string[] {
  const replace = isResource(type) ? `let old <- self.${name} <- new` : `let old = self.${name}; self.${name} = new`;
  const announce = `emit Changed(field: "${name}", version: ${version})`;
  const reference = opened(type);
  return [
    `access(${guard.includes(".M") ? "mapping " : ""}${guard}) var ${name}: ${annotated(type)}`,
    `access(all) fun set_${name}(_ new: ${annotated(type)}): ${annotated(type)} { ${replace}; ${announce}; return ${moved(type, "old")} }`,
    ...(reference ? [`access(all) fun open_${name}(): ${printed(reference)} { return &self.${name} }`] : []),
  ];
}

function initialization({ name, type, isParameter }: Field): string {
  const empty =
    type.kind === "array" ? "[]" : type.kind === "dictionary" ? "{}" : type.kind === "optional" ? "nil" : "0";
  return `self.${name} ${transfer(type)} ${isParameter ? name : empty}`;
}
