import { decode } from "@jridgewell/sourcemap-codec";
import { parse } from "acorn";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as js from "./builders.ts";
import { Mappings } from "./mappings.ts";
import { print } from "./print.ts";

const binaryOperators = ["===", "!==", "<", ">=", "+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>>", "instanceof"];

const { expression } = fc.letrec((tie) => {
  const inner = tie("expression");
  const build = (builder, ...parts) => fc.tuple(...parts).map((values) => builder(...values));
  return {
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(
        js.name("a"),
        js.self(),
        js.literal(1),
        js.literal(-2),
        js.literal(3n),
        js.literal("\n</script>"),
      ),
      build(js.binary, inner, fc.constantFrom(...binaryOperators), inner),
      build(js.logical, inner, fc.constantFrom("&&", "||", "??"), inner),
      build(js.unary, fc.constantFrom("-", "!", "typeof", "void"), inner),
      build(js.conditional, inner, inner, inner),
      build(js.sequence, inner, inner),
      build((value) => js.assign(js.name("b"), value), inner),
      build((object) => js.member(object, "c"), inner),
      build((object) => js.element(object, 0), inner),
      build((callee, value) => js.call(callee, [value]), inner, inner),
      build((callee, value) => js.construct(callee, [value]), inner, inner),
      build((...elements) => js.array(elements), inner, inner),
      build((d) => js.record({ d }), inner),
      build((body) => js.arrow(["e"], body), inner),
      build((value) => js.functionExpression({ parameters: [], body: [js.returns(value)] }), inner),
    ),
  };
});

const KEYS = ["type", "operator", "name", "left", "right", "test", "consequent", "alternate", "argument", "arguments"];
const OTHER_KEYS = ["callee", "object", "property", "elements", "expressions", "properties", "body", "raw"];

/** What decides a tree's meaning, in one order. */
function structureOf(node) {
  if (Array.isArray(node)) return node.map(structureOf);
  if (typeof node !== "object") return node;
  if (node.type === "Property") return structureOf(node.value);
  return [...KEYS, ...OTHER_KEYS].filter((key) => key in node).map((key) => structureOf(node[key]));
}

test("an expression is read back as the tree that was printed", () => {
  const property = fc.property(expression, (tree) => {
    const [read] = parse(print([js.statement(tree)]), { ecmaVersion: 2022 }).body;
    expect(structureOf(read.expression)).toEqual(structureOf(tree));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("a kind of node that the printer lacks is an error", () => {
  expect(() => print([{ type: "DebuggerStatement" }])).toThrow("not known to build a DebuggerStatement");
});

test("mappings are read back as they were written", () => {
  const number = fc.nat(5_000_000);
  const segment = fc.oneof(
    fc.tuple(number),
    fc.tuple(number, number, number, number),
    fc.tuple(number, number, number, number, fc.constantFrom("a", "b", "c")),
  );
  const line = fc.array(segment).map((segments) => segments.sort((left, right) => left[0] - right[0]));
  const property = fc.property(fc.array(line, { size: "medium" }), (before) => {
    const lines = [...before, [[0]]];
    const mappings = new Mappings();
    for (const [index, segments] of lines.entries()) {
      for (const [column, source, sourceLine, sourceColumn, name] of segments) {
        mappings.startSegment(index, column);
        if (source !== undefined) mappings.pointAt(source, sourceLine, sourceColumn, name);
      }
    }
    const named = (read) => read.map((part, index) => (index === 4 ? mappings.names[part] : part));
    expect(decode(mappings.toString()).map((segments) => segments.map(named))).toEqual(lines);
  });
  fc.assert(property, { seed: 1, numRuns: 20 });
});
