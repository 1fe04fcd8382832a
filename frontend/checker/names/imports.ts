import { comparisonValues } from "../../built-ins/index.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { referenceTo } from "../../types/constructors.ts";
import { invalidType } from "../../types/primitives.ts";
import type { Binding, CheckedProgram, ImportFailure } from "../checked-program.ts";
import { kindOfBinding } from "../declaration-kinds.ts";
import type { Context } from "../state/context.ts";
import { builtInBinding, implicitBinding, Variable } from "../state/variable.ts";
import { suggest } from "../wording/phrases.ts";
import { addVariable, declareType } from "./declare.ts";

type Exports = Pick<CheckedProgram, "values" | "types"> & Partial<Pick<CheckedProgram, "location">>;
type ImportedName = Syntax.ImportDeclaration["names"][number];

export function declareImports(context: Context, declarations: readonly Syntax.Declaration[]): void {
  const seen = new Set<string>();
  for (const declaration of declarations) {
    if (declaration.kind !== "Import") continue;
    const { origin } = declaration;
    const names = withoutRepeats(context, declaration, seen);
    if (declaration.names.length > 0 && names.length === 0) continue;
    if (origin.kind !== "address") importFrom(context, origin, names);
    else if (names.length === 0) reportWildcard(context, origin);
    else for (const name of names) importFrom(context, origin, [name]);
  }
}

function withoutRepeats(
  context: Context,
  { names, origin }: Syntax.ImportDeclaration,
  seen: Set<string>,
): ImportedName[] {
  const aliases = new Set<string>();
  return names.filter(({ name, alias }) => {
    const key = `${name.text} ${origin.kind} ${origin.text}`;
    if (seen.has(key)) {
      context.report("duplicate-import", name, `\`${name.text}\` is already imported`, {
        hint: "remove this one",
        details: { origin, name: name.text },
      });
      return false;
    }
    seen.add(key);
    if (alias && aliases.has(alias.text)) {
      context.report("duplicate-import-alias", alias, `two imports are both called \`${alias.text}\``, {
        details: { name: alias.text },
      });
      return false;
    }
    if (alias) aliases.add(alias.text);
    return true;
  });
}

function reportWildcard(context: Context, origin: Syntax.ImportOrigin): void {
  context.hasUnknownNames = true;
  context.report("wildcard-address-import", origin, "an import from an address must name its contracts", {
    hint: `write \`import Name from ${origin.text}\``,
  });
}

function importFrom(context: Context, origin: Syntax.ImportOrigin, names: readonly ImportedName[]): void {
  const source = load(context, origin, names[0]?.name.text);
  if ("failure" in source) {
    reportFailure(context, origin, names, source);
  } else if (names.length > 0) {
    // In `import A, B from "A"`, the string stands for the account of `A`, in which `B` is a contract of its own.
    const address = source.location?.address;
    for (const name of names) {
      if (!address || name === names[0]) importName(context, origin, name, source);
      else importFrom(context, { ...origin, kind: "address", text: address }, [name]);
    }
  } else if (source.location?.address && source.location.name && /^\w+$/.test(origin.text)) {
    // `flow.json` may know a contract by a second name, which is then the one that comes into scope.
    importName(context, origin, { name: { ...origin, text: source.location.name }, alias: origin }, source);
  } else {
    const { start, end } = origin;
    for (const [text, binding] of source.values)
      if (!binding.isPrivate) importValue(context, { text, start, end }, binding);
    for (const [text, type] of source.types) declareType(context, { text, start, end }, type, "nothing");
  }
}

function load(context: Context, origin: Syntax.ImportOrigin, name: string | undefined): Exports | ImportFailure {
  if (origin.kind === "identifier" && origin.text === "Comparison") return comparisonLibrary();
  const request = { origin, name };
  const program = context.options.resolveImport(request);
  if ("failure" in program) return program;
  const error = program.diagnostics.find(({ severity }) => severity === "error");
  if (error) {
    const { path, start, message } = error;
    return { failure: "refused", message: `the imported program has errors: ${path}:${start.line}: ${message}` };
  }
  context.imports.push({ request, program });
  const { incompleteTypes = [], unknownEntitlements = [] } = program.facts.forEditors ?? {};
  for (const type of incompleteTypes) context.incompleteTypes.add(type);
  for (const [name, entitlement] of unknownEntitlements) context.unknownEntitlements.set(name, entitlement);
  return program;
}

function comparisonLibrary(): Exports {
  const values = new Map(Array.from(comparisonValues, ([name, signature]) => [name, builtInBinding(signature)]));
  return { values, types: new Map() };
}

function reportFailure(
  context: Context,
  origin: Syntax.ImportOrigin,
  names: readonly ImportedName[],
  { failure, message, hint, missing }: ImportFailure,
): void {
  const [first] = names;
  const explanation = { hint, details: { origin, name: first?.name.text, missing } };
  // To Cadence, every address exists; it is the name that the account does not have.
  if (first && failure === "not-found" && origin.kind === "address")
    context.report("not-exported", first.name, message, explanation);
  else if (failure === "ambiguous") context.report("ambiguous-import", origin, message, { hint });
  else context.report(failure === "cycle" ? "cyclic-imports" : "imported-program", origin, message, explanation);
  for (const { name, alias } of names) declareUnknown(context, alias ?? name);
  if (first) return;
  declareUnknown(context, { ...origin, text: origin.text.replace(/^.*\/|\.cdc$/g, "") });
  // A contract's name brings only itself, but a file brings all that it declares.
  if (!/^\w+$/.test(origin.text)) context.hasUnknownNames = true;
}

function importName(
  context: Context,
  origin: Syntax.ImportOrigin,
  { name, alias = name }: ImportedName,
  { values, types }: Exports,
): void {
  const binding = values.get(name.text);
  const type = types.get(name.text);
  if (binding) importValue(context, alias, binding);
  if (type) declareType(context, alias, type, "nothing");
  if (binding?.isPrivate) {
    context.report("invalid-access", name, `\`${name.text}\` cannot be imported, since it is not \`access(all)\``, {
      details: { name: name.text, kind: kindOfBinding(binding), access: { kind: "self" } },
    });
  } else if (!binding && !type) {
    context.report("not-exported", name, `the imported program does not declare \`${name.text}\``, {
      hint: suggest(context, name, () => [...values.keys(), ...types.keys()]),
      details: { origin, name: name.text },
    });
    declareUnknown(context, alias);
  }
}

/** Another program's contract is seen through a reference. */
function importValue(context: Context, name: Syntax.Name, binding: Binding): void {
  const type = binding.kind === "contract" ? referenceTo(binding.type) : binding.type;
  addVariable(context, name, new Variable(binding, context.values.depth, name, type), "nothing");
}

/** Declares a name whose import failed, with the invalid type, so that its uses give no further errors. */
function declareUnknown(context: Context, name: Syntax.Name): void {
  if (context.values.find(name.text) || context.types.find(name.text)) return;
  importValue(context, name, implicitBinding(name.text, "let", invalidType));
  declareType(context, name, invalidType, "nothing");
}
