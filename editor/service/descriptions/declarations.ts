// Writes what the checker knows of a name as the Cadence that would declare it.

import type { Binding } from "../../../frontend/checker/checked-program.ts";
import { describeKind } from "../../../frontend/checker/declaration-kinds.ts";
import { describeAccess, describeAnnotation, describeType } from "../../../frontend/types/identifiers.ts";
import type { CompositeType, FunctionType, Member, Type } from "../../../frontend/types/model.ts";
import { voidType } from "../../../frontend/types/primitives.ts";
import { constructedBy, isInvalid } from "../../../frontend/types/properties.ts";

/** `access(Withdraw) fun withdraw(amount: UFix64): @Vault`, `access(all) let balance: UFix64`. */
export function writeMember({ name, kind, type, access, parameterNames, container }: Member): string {
  const constructed = constructedBy(type);
  if (constructed) return writeType(constructed);
  if (container === type && type.kind === "composite" && type.rawType) return `case ${type.qualifiedName}.${name}`;
  const isFunction = kind === "function" && type.kind === "function";
  const rest = isFunction ? writeFunction(name, type, parameterNames) : `${kind} ${name}: ${writeAnnotation(type)}`;
  return `${describeAccess(access)} ${rest}`;
}

export function writeBinding({ name, kind, type, parameterNames }: Binding): string {
  const declared = kind === "contract" ? type : kind === "constructor" ? constructedBy(type) : undefined;
  if (declared) return writeType(declared);
  const isFunction = (kind === "function" || kind === "built-in") && type.kind === "function";
  if (isFunction) return writeFunction(name, type, parameterNames);
  return `${kind === "let" || kind === "var" ? `${kind} ` : ""}${name}: ${writeAnnotation(type)}`;
}

/** The header of a declared type, with its initializer. Any other type is just named. */
export function writeType(type: Type): string {
  if (type.kind === "entitlement") return `entitlement ${type.qualifiedName}`;
  if (type.kind === "mapping") return `entitlement mapping ${type.qualifiedName}`;
  if (type.kind !== "composite") return isInvalid(type) ? writeAnnotation(type) : describeType(type);
  const header = `${describeKind(type)} ${type.qualifiedName}`;
  if (type.keyword === "event") return `${header}(${writeInitializerParameters(type)})`;
  const base = type.base ? ` for ${describeType(type.base)}` : "";
  const inherited = (type.rawType ? [type.rawType] : type.conformances).map(describeType).join(", ");
  const initializer = type.initializer?.parameters.length ? `\ninit(${writeInitializerParameters(type)})` : "";
  return `${header}${base}${inherited && `: ${inherited}`}${initializer}`;
}

export function writeFunction(name: string, type: FunctionType, parameterNames: readonly string[] = []): string {
  const typeParameters = type.traits?.typeParameters?.map(({ name, bound }) =>
    bound ? `${name}: ${describeType(bound)}` : name,
  );
  const generics = typeParameters?.length ? `<${typeParameters.join(", ")}>` : "";
  const result = type.result === voidType ? "" : `: ${writeAnnotation(type.result)}`;
  const parameters = writeParameters(type, parameterNames).join(", ");
  return `${type.isView ? "view " : ""}fun ${name}${generics}(${parameters})${result}`;
}

/** Each as `label name: Type`. One that a call may leave out has a `?` after its name. */
export function writeParameters({ parameters, traits }: FunctionType, names: readonly string[] = []): string[] {
  const written = parameters.map((type, index) => {
    const mark = index >= (traits?.requiredArguments ?? parameters.length) ? "?" : "";
    return `${names[index] ?? "_"}${mark}: ${writeAnnotation(type)}`;
  });
  return traits?.isVariadic ? [...written, "..."] : written;
}

/** A type that an error has left unknown is `…`. */
export function writeAnnotation(type: Type): string {
  return isInvalid(type) ? "…" : describeAnnotation(type);
}

function writeInitializerParameters({ initializer }: CompositeType): string {
  const written = initializer?.parameters.map(
    ({ label, name, type }) => `${label ? `${label} ` : ""}${name}: ${writeAnnotation(type)}`,
  );
  return written?.join(", ") ?? "";
}
