// What the tests ask of an emitted module: its readable part, its free names, its map, and a run under Node.

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parse } from "acorn";
import { analyze } from "eslint-scope";
import { SourceMapConsumer } from "source-map";

const LANGUAGE = { ecmaVersion: 2022, sourceType: "module", ranges: true };

/** These repeat the source and the map, and would bury a diff. */
const NOISE = ["source", "positions"];

export function withoutNoise(code) {
  const { properties } = parse(code, LANGUAGE).body.find(({ type }) => type === "ExportDefaultDeclaration").declaration;
  return properties
    .filter(({ key }) => NOISE.includes(key.name))
    .reduceRight((text, { value }) => `${text.slice(0, value.start)}…${text.slice(value.end)}`, code);
}

export function freeNames(code) {
  const { globalScope } = analyze(parse(code, LANGUAGE), LANGUAGE);
  return [...new Set(globalScope.through.map(({ identifier }) => identifier.name))];
}

/** The names that a module declares and never reads. */
export function unusedBindings(code) {
  const { scopes } = analyze(parse(code, LANGUAGE), LANGUAGE);
  // The scope of a class declares its name a second time, for its own methods.
  const variables = scopes.filter(({ type }) => type !== "class").flatMap((scope) => scope.variables);
  return variables
    .filter(({ defs, references }) => defs.length > 0 && !references.some((reference) => reference.isRead()))
    .map(({ name }) => name);
}

/** The text of each expression that does the job of a statement, and of each temporary that has only a number. */
export function disguisedStatements(code) {
  const isDisguised = (node) =>
    node.type === "Identifier"
      ? /^\$\d+$/.test(node.name)
      : node.type === "ExpressionStatement" &&
        /^(SequenceExpression|ConditionalExpression|Identifier)$/.test(node.expression.type);
  return [...nodesOf(parse(code, LANGUAGE))].filter(isDisguised).map(({ start, end }) => code.slice(start, end));
}

/** Counts the lines of code in `link`, and in its prologue: the first line, and all up to a class, function or definition. */
export function lineCounts(code) {
  const link = parse(code, LANGUAGE).body.find(({ id }) => id?.name === "link");
  const isPrologue = ({ kind, start }) => kind === "const" || code.startsWith("$link.declare(", start);
  const linesUpTo = (end) =>
    code
      .slice(link.start, end)
      .split("\n")
      .filter((line) => !/^\s*($|\/\*\*|\*)/.test(line)).length;
  return {
    prologue: linesUpTo(link.body.body.findLast(isPrologue)?.end ?? link.body.start),
    link: linesUpTo(link.end - 1),
  };
}

/** What a module takes from the runtime and then reads, and the names of all the properties that it touches or defines. */
export function namesUsedBy(code) {
  const tree = parse(code, LANGUAGE);
  const link = analyze(tree, LANGUAGE).acquire(tree.body.find(({ id }) => id?.name === "link"));
  const isRead = ({ name }) => link.set.get(name).references.some((reference) => reference.isRead());
  const names = new Set();
  const paths = new Map([
    ["$runtime", "runtime"],
    ["$link", "link"],
  ]);
  const pathOf = (node) => {
    if (node.type === "CallExpression") return pathOf(node.callee) === "runtime.numbers" ? "number" : undefined;
    if (node.type !== "MemberExpression") return paths.get(node.name);
    return pathOf(node.object) && `${pathOf(node.object)}.${node.property.name}`;
  };
  for (const node of nodesOf(link.block)) {
    const path = node.type === "VariableDeclarator" && node.init && pathOf(node.init);
    if (path && node.id.type === "Identifier") paths.set(node.id.name, path);
    for (const { key, value } of (path && node.id.properties) || []) {
      paths.set(value.name, `${path}.${key.name}`);
      if (isRead(value)) names.add(`${path}.${key.name}`);
    }
    if (node.type === "MemberExpression") names.add(pathOf(node) ?? `property.${node.property.name}`);
    if (node.type === "MethodDefinition") names.add(`property.${node.key.name}`);
    if (node.type === "ObjectExpression") for (const { key } of node.properties) names.add(`key.${key.name}`);
  }
  return names;
}

/** In the order of the text. */
function* nodesOf(node) {
  yield node;
  for (const child of Object.values(node).flat()) if (typeof child?.type === "string") yield* nodesOf(child);
}

/** A row for each mapping: the emitted text that it covers, and the Cadence from its place on. */
export function fragmentPairs({ code, map, path }) {
  return SourceMapConsumer.with(map, null, (consumer) => {
    const [emitted, source] = [code, consumer.sourceContentFor(path)].map((text) => text.split("\n"));
    const rows = [];
    consumer.computeColumnSpans();
    consumer.eachMapping(({ generatedLine, generatedColumn, lastGeneratedColumn, originalLine, originalColumn }) => {
      const end = lastGeneratedColumn === null ? undefined : lastGeneratedColumn + 1;
      const output = emitted[generatedLine - 1].slice(generatedColumn, end);
      const place = `${originalLine}:${originalColumn + 1}`;
      rows.push(`${output.padEnd(48)} ${place.padEnd(6)} ${source[originalLine - 1].slice(originalColumn)}\n`);
    });
    return rows.join("");
  });
}

/** Gives the transcripts by case, from a project that has this package installed. */
export function runAsModules(cases) {
  const project = mkdtempSync(join(tmpdir(), "cadence-golden-"));
  const write = (name, step) => {
    const file = join(project, name, `${step.path}.mjs`);
    mkdirSync(join(project, name), { recursive: true });
    writeFileSync(file, step.code);
    return { ...step, url: pathToFileURL(file).href };
  };
  try {
    mkdirSync(join(project, "node_modules"));
    symlinkSync(fileURLToPath(new URL("..", import.meta.url)), join(project, "node_modules/cadence-js"), "junction");
    const written = cases.map(({ name, steps }) => ({ name, steps: steps.map((step) => write(name, step)) }));
    const runner = fileURLToPath(new URL("run-modules.js", import.meta.url));
    return JSON.parse(execFileSync(process.execPath, [runner], { input: JSON.stringify(written), timeout: 60_000 }));
  } finally {
    rmSync(project, { recursive: true });
  }
}
