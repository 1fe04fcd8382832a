import { Random } from "../base/random.ts";
import { resourceType, valueType } from "./choose-types.ts";
import {
  declareAttachment,
  declaredType,
  declareFamily,
  fields,
  functionText,
  signature,
  writeTypes,
} from "./composites.ts";
import { exact, fitting } from "./expressions.ts";
import { destroyAll, resource } from "./resources.ts";
import { isPlainData, isStorable, pointsAtResource } from "./rules.ts";
import { Declarations, Scope } from "./scope.ts";
import { observations, statements } from "./statements.ts";
import * as T from "./types.ts";

export interface Program {
  /** A script, or a contract named `C` with a function `main`. */
  readonly source: string;
  readonly isContract: boolean;
}

/** A well-typed program that halts. The same seed gives the same program. */
export function generate(seed: number): Program {
  const random = new Random(seed);
  for (;;) {
    const program = write(new Declarations(random));
    if (nesting(program.source) <= DEEPEST_NESTING) return program;
  }
}

/** Cadence's limit for expressions. */
const DEEPEST_NESTING = 16;

/** No less than the parser counts: a level for each open bracket, and for each operator inside it so far. */
function nesting(source: string): number {
  const opened: number[] = [];
  let [level, deepest] = [0, 0];
  for (const [token] of source.matchAll(/[()[\]{},\n]|<-| [-+*/%&|^<>=!?]+ |(?<=\()[&*!]|-|create|attach/g)) {
    if ("([{".includes(token)) opened.push(++level);
    else if (")]}".includes(token)) level = (opened.pop() ?? 1) - 1;
    else level = token === "," || token === "\n" ? (opened.at(-1) ?? 0) : level + 1;
    deepest = Math.max(deepest, level);
  }
  return deepest;
}

function write(program: Declarations): Program {
  const { random, isContract } = program;
  const events = declareEvents(program);
  declareTypes(program);
  const globals = declareGlobals(program);
  const functions = () =>
    random.several(0, 1, () => {
      const method = signature(program, []);
      const text = functionText(program, method);
      program.functions.push(method);
      return text;
    });
  const parts = [events, globals, ...functions(), writeTypes(program), ...functions(), main(program)];
  const text = `access(all) entitlement E\naccess(all) entitlement F\n${parts.join("")}`;
  return { source: indented(isContract ? `access(all) contract C {\n${text}}\n` : text), isContract };
}

function declareEvents(program: Declarations): string {
  const parameters = Array.from({ length: 4 }, () => valueType(program)).filter(isPlainData);
  program.events.push({ name: "Seen", parameters, result: T.voidType, isView: true });
  return `access(all) event Seen(${parameters.map(({ text }, index) => `a${index}: ${text}`).join(", ")})\n`;
}

/** Each program has only some of the features, so that those meet more often. */
function declareTypes(program: Declarations): void {
  const { random, types, slots } = program;
  const store = (type: T.Type): void => {
    if (isStorable(type) && type.kind !== "optional") slots.push({ path: `/storage/${program.name("s")}`, type });
  };
  if (random.chance(0.3)) types.push(declaredType("Colour", "enum"));
  if (random.chance(0.7)) declareFamily(program, "struct");
  if (random.chance(0.45)) {
    declareFamily(program, "resource");
    store(resourceType(program, 1));
  }
  if (random.chance(0.3)) store(valueType(program, 1));
  if (random.chance(0.4))
    types.push(declaredType(program.name("S"), "struct", { fields: fields(program, 1, 2, false) }));
  if (random.chance(0.4) && types.some(({ keyword }) => keyword !== "enum")) declareAttachment(program);
}

function declareGlobals(program: Declarations): string {
  const { isContract, account } = program;
  const empty = () => new Scope(program, { result: T.voidType, isView: false, owned: [] }, []);
  const types = program.random.several(0, 2, () => valueType(program));
  const globals = types
    .filter((type) => (isContract ? isStorable(type) : !pointsAtResource(type)))
    .map((type) => ({ name: program.name("c"), type, value: fitting(empty(), type, 0) }));
  const saves = program.slots.map(({ path, type }) => {
    const value = T.isResource(type) ? `<-(${resource(empty(), type, 0)} as @${type.text})` : exact(empty(), type, 0);
    return `${account}.storage.save(${value}, to: ${path})\n`;
  });
  for (const { name, type } of globals) {
    program.globals.push({ name: program.qualified(name), type, isAssignable: true, isUntraced: true });
  }
  if (isContract) {
    const declared = globals.map(({ name, type }) => `access(all) var ${name}: ${type.text}\n`);
    const set = globals.map(({ name, value }) => `self.${name} = ${value}\n`);
    return `${declared.join("")}init() {\n${set.join("")}${saves.join("")}}\n`;
  }
  const declared = globals.map(({ name, type, value }) => `access(all) var ${name}: ${type.text} = ${value}\n`);
  const signer = "access(all) let account = getAuthAccount<auth(Storage, Capabilities) &Account>(0x1)\n";
  return `${signer}${declared.join("")}access(all) fun fill() {\n${saves.join("")}}\n`;
}

function main(program: Declarations): string {
  const { random } = program;
  const scope = new Scope(program, { result: T.arrayOf(T.anyStruct), isView: false, owned: [] }, program.globals);
  const steps = statements(scope, random.between(6, 14), 2) + observations(scope, 1) + destroyAll(scope);
  const returned = scope.variables.filter(() => random.chance(0.6)).map(({ name }) => name);
  return `access(all) fun main(): [AnyStruct] {\n${program.isContract ? "" : "fill()\n"}${steps}return [${returned.join(", ")}]\n}\n`;
}

function indented(text: string): string {
  let level = 0;
  const lines = text.split("\n").map((line) => {
    if (line.startsWith("}")) level--;
    const result = "  ".repeat(level) + line;
    if (line.endsWith("{")) level++;
    return result;
  });
  return lines.join("\n");
}
