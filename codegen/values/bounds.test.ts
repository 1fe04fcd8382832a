import fc from "fast-check";
import { expect, test } from "vitest";
import { compile, createChain } from "../../emulator/index.ts";

const script = (body, parameters = "") => `access(all) fun main(${parameters}): AnyStruct { ${body} }`;
const chain = createChain({ bare: true });

function outcomeOf(source) {
  try {
    return chain.script(source).value;
  } catch (error) {
    return error.code;
  }
}

test.each([
  ["var i = 0; while i < n { i = i + 1 }; return i % 7", ["i = i + 1", "i % 7"]],
  ["return [n].length - 1", [".length - 1"]],
  ["return n % 3 + 1", ["Int.remainder(n, 3) + 1"]],
  ["return UInt32(byte) << 8 | UInt32(byte)", ["byte << 8 | byte"]],
  ["return UInt64(byte) * 1000", ["byte * 1000"]],
])("`%s` needs no check", (body, parts) => {
  const { code } = compile(script(body, "n: Int, byte: UInt8"));
  for (const part of parts) expect(code).toContain(part);
});

test.each([
  ["a larger step", "var i = 0; i = i + 9007199254740991"],
  ["an assignment", "var i = 0; i = 9007199254740991"],
  ["an assignment in a closure", "var i = 0; fun set() { i = 9007199254740991 }; set()"],
  ["a step from another variable", "var i = 0; let j = 9007199254740990; i = j + 1"],
  ["a swap", "var i = 0; var j = 9007199254740991; j <-> i"],
  ["a large start", "var i = 9007199254740990; i = i + 1"],
])("a variable is no counter after %s", (_, steps) => {
  expect(outcomeOf(script(`${steps}; return i + 2`))).toBe(9007199254740993n);
});

test("a literal that differs between texts with shared code bounds nothing", () => {
  for (const [start, step] of [
    [0n, 1n],
    [2n ** 53n, 1n],
    [1n, 2n ** 60n],
    [3n, 0n],
  ]) {
    expect(outcomeOf(script(`var i = ${start}; i = i + ${step}; return i + 2`))).toBe(start + step + 2n);
  }
});

test("a counter still overflows its type, and a length cannot go below an unsigned zero", () => {
  expect(outcomeOf(script("var i: UInt8 = 0; while true { i = i + 1 }; return i"))).toBe("overflow");
  expect(outcomeOf(script('return UInt64("".length) - 1'))).toBe("underflow");
  expect(outcomeOf(script('return UInt64("".length - 1)'))).toBe("underflow");
});

const types = ["UInt8", "Int8", "Word8", "Int16", "UInt16", "Int32", "UInt32", "Word32", "UInt64", "Int64", "Int"];
const leaves = { a: "UInt8", b: "Int8", c: "UInt32", d: "Int32", e: "Word16" };
const operators = ["+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>"];

const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3, depthSize: "large" },
    fc.constantFrom(...Object.keys(leaves), "0", "1", "3", "8", "23", "24", "31", "32", "127"),
    fc.tuple(tie("tree"), fc.constantFrom(...operators), tie("tree")),
    fc.tuple(tie("tree"), fc.constantFrom(...operators), fc.constantFrom("1", "7", "24", "31")),
  ),
}));

const values = fc.record({
  a: fc.constantFrom(0, 1, 128, 255),
  b: fc.constantFrom(-128, -1, 0, 5, 127),
  c: fc.constantFrom(0, 31, 2 ** 31 - 1, 2 ** 31, 2 ** 32 - 1),
  d: fc.constantFrom(-(2 ** 31), -6, 0, 2 ** 31 - 1),
  e: fc.constantFrom(0, 32, 65535),
});

test("an expression gives what its operators give on operands that have only the bounds of their type", () => {
  const property = fc.property(fc.constantFrom(...types), tree, values, (type, root, given) => {
    const variables = Object.entries(leaves).map(([name, own]) => `let ${name} = ${own}.fromString("${given[name]}")!`);
    const nested = (node) => {
      if (Array.isArray(node)) return `(${nested(node[0])} ${node[1]} ${nested(node[2])})`;
      return node in leaves ? `${type}(${node})` : `(${node} as ${type})`;
    };
    const steps = [...variables];
    const inSteps = (node) => {
      const value = Array.isArray(node)
        ? `${inSteps(node[0])} ${node[1]} ${inSteps(node[2])}`
        : `${type}(Int256(${node}))`;
      return `step${steps.push(`let step${steps.length + 1} = ${value}`)}`;
    };
    const last = inSteps(root);
    const plain = outcomeOf(script(`${variables.join("; ")}; return ${nested(root)}`));
    if (typeof plain === "string") expect(plain).toMatch(/flow$|^division|^negative|^computation/);
    expect(plain).toBe(outcomeOf(script(`${steps.join("; ")}; return ${last}`)));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
