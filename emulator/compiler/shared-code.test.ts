// Programs that differ only in literals and comments share their code, and nobody can tell.

import { readdirSync, readFileSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { isLiteral } from "../../codegen/analysis/literals.ts";
import { generateFunctions } from "../../codegen/generate.ts";
import { meteringProbes } from "../../codegen/metering/probes.ts";
import { createChain } from "../index.ts";
import { flowTariff } from "./flow-tariff.ts";
import { DEFAULT_ADDRESS, Loader } from "./loader.ts";

afterEach(() => vi.restoreAllMocks());

const script = (body) => `access(all) fun main(): AnyStruct { ${body} }`;

function failureOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("it did not fail");
}

test("the engine compiles a text twice, however many literals and comments it comes with", () => {
  const chain = createChain({ bare: true });
  const compiled = vi.spyOn(globalThis, "Function");
  for (let n = 0; n < 20; n++) expect(chain.script(`${script(`return 7 * ${n}`)} // ${n}`).value).toBe(BigInt(7 * n));
  expect(compiled).toHaveBeenCalledTimes(2);
  expect(compiled.mock.calls[1].at(-1)).toContain("(7, $literals[1])");
});

test.each([
  ["Int", ["1", "-2", "-0", "- -3", "-(4)", "0xff", "99999999999999999999", "5"]],
  ["UInt8", ["1", "2", "255"]],
  ["Word64", ["1", "2", "18446744073709551615"]],
  ["Integer", ["1", "-2", "99999999999999999999"]],
  ["UFix64", ["1.5", "0.00000001", "184467440737.09551615"]],
  ["FixedPoint", ["1.5", "2.5", "-3.5", "-4.5", "5.5"]],
  ["AnyStruct", ["1", "2", "1.5", "-1.5", '"a"', '"b"', "/public/a", "/storage/b", "/storage/c"]],
  ["Address", ["0x1", "0x2", "0xffffffffffffffff"]],
  ["String", ['"a"', '""', String.raw`"e\u{301}"`, String.raw`"\(1) \"b"`, String.raw`"\(2) \"c"`]],
  ["Character?", ['"a"', '"b"', '"é"']],
])("each %s has its own value and type", (type, literals) => {
  const chain = createChain({ bare: true, metering: "report" });
  for (const [index, literal] of literals.entries()) {
    const run = (path) => chain.script(script(`let x: ${type} = ${literal}; return [x, x.getType()]`), { path });
    expect(run("shared.cdc")).toEqual(run(`alone-${index}.cdc`));
  }
});

test("a literal that had stayed the same may differ later", () => {
  const chain = createChain({ bare: true });
  const pairs = ["1, 2", "1, 3", "1, 4", "5, 4", "1, 2"];
  expect(pairs.map((pair) => chain.script(script(`return [${pair}]`)).value.join(", "))).toEqual(pairs);
});

test("a number in a type is no literal", () => {
  const chain = createChain({ bare: true });
  const sizes = [1, 2, 3].map((n) => chain.script(script(`return Type<[Int; ${n}]>().identifier`)).value);
  expect(sizes).toEqual(["[Int;1]", "[Int;2]", "[Int;3]"]);
});

test("a line break that changes the meaning makes another program", () => {
  const chain = createChain({ bare: true });
  const run = (gap) => chain.script(script(`let list = [[7]]; let x = list${gap}[0]\nreturn x`)).value;
  expect([run(" "), run("\n")]).toEqual([[7n], [[7n]]]);
});

test("each literal is checked", () => {
  const chain = createChain({ bare: true });
  const run = (n) => chain.script(script(`return UInt8(${n})`)).value;
  expect([1, 2, 3].map(run)).toEqual([1, 2, 3]);
  expect(failureOf(() => run(256)).diagnostics).toMatchObject([{ code: "invalid-integer-literal-range" }]);
});

test.each(["off", "report"])("a failure points into its own text, with metering %s", (metering) => {
  const chain = createChain({ bare: true, metering });
  for (const text of ["a", "bb", "cccccc", "ddd"]) {
    const source = `transaction { execute { log("${text}") /* ${text} */; panic("${text}") } }`;
    const { frames, message } = failureOf(() => chain.transaction(source));
    expect(message).toContain(text);
    expect(frames).toMatchObject([{ name: "execute", line: 1, column: source.indexOf("panic") + 1 }]);
  }
});

test("code is not shared between two versions of an import", () => {
  const results = ["UInt8", "String"].map((type) => {
    const chain = createChain({ bare: true });
    const field = type === "String" ? '"one"' : "1";
    chain.deploy(`access(all) contract C { access(all) let x: ${type}; init() { self.x = ${field} } }`, {
      address: "0x1",
    });
    return [1, 2, 3].map((n) => chain.script(`import C from 0x1\n${script(`log(${n}); return C.x`)}`).json.type).join();
  });
  expect(results).toEqual(["UInt8,UInt8,UInt8", "String,String,String"]);
});

test("a variable may be named as the meter and the literals are", () => {
  const chain = createChain({ bare: true, metering: "report" });
  const source = (n) => script(`var meter = 1; var literals = ${n}; meter <-> literals; return meter + ${n}`);
  expect([1, 2, 3].map((n) => chain.script(source(n)).value)).toEqual([2n, 4n, 6n]);
});

test("the generator takes nothing from the value of an open literal but its type", () => {
  const cases = new URL("../../golden/cases/", import.meta.url);
  const programs = readdirSync(cases, { recursive: true })
    .filter((path) => path.endsWith(".cdc"))
    .map((path) => new Loader(undefined).load(readFileSync(new URL(path, cases), "utf8"), path, DEFAULT_ADDRESS))
    .filter(({ diagnostics }) => diagnostics.length === 0);
  expect(programs.length).toBeGreaterThan(50);
  for (const program of programs) {
    const literals = [...program.facts.expressionTypes.keys()].filter(isLiteral);
    const openLiterals = new Map(literals.map((node, index) => [node, index]));
    const generate = () =>
      generateFunctions(program, { openLiterals, probes: meteringProbes(program, flowTariff) }).code;
    const before = generate();
    for (const node of literals) {
      if (node.kind === "StringLiteral") node.value = node.value ? "" : "other";
      else if (node.kind === "IntegerLiteral") node.value = node.value ? 0n : 1n;
      else if (node.kind === "FixedPointLiteral") node.digits = node.digits ? 0n : 1n;
      else node.name.text += "Other";
    }
    expect(generate(), program.file.path).toBe(before);
  }
});

test("a script that first fails after its import was updated elsewhere still has its positions", () => {
  const contract = (members) => `access(all) contract Gate { ${members} }`;
  const opens = "access(all) fun open(_ n: Int): Int { return 10 / n }";
  const [chain, other] = [createChain({ bare: true }), createChain({ bare: true })];
  const source = "import Gate from 0x02\naccess(all) fun main(n: Int): Int {\n  return 1 + Gate.open(n)\n}";
  for (const each of [chain, other]) each.deploy(contract(opens), { address: "0x02" });
  expect(chain.script(source, { args: [5] }).value).toBe(3n);
  const update = `transaction(code: String) {
    prepare(owner: auth(Contracts) &Account) { owner.contracts.update(name: "Gate", code: code.utf8) }
  }`;
  other.transaction(update, { signers: ["0x02"], args: [contract("")] });
  expect(failureOf(() => chain.script(source, { args: [0] })).frames).toMatchObject([
    { name: "Gate.open", line: 1 },
    { name: "main", line: 3, column: 19 },
  ]);
});
