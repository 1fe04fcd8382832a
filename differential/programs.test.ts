import { check } from "cadence-js";
import { expect, test } from "vitest";
import { caseOf, run } from "./comparison/cases.ts";
import { differenceOf } from "./comparison/difference.ts";
import { reduce } from "./comparison/reduce.ts";
import { mutate } from "./generator/mutate.ts";
import { generate } from "./generator/program.ts";

const seeds = Array.from({ length: 150 }, (_, index) => index + 1);
const programs = seeds.map(generate);

test("generated programs compile, and never end in an internal error", () => {
  const endings = programs.map((program, index) => {
    const { diagnostics, error } =
      run(caseOf(program), 2_000_000).results.find((result) => result.diagnostics ?? result.error) ?? {};
    expect(diagnostics, `seed ${seeds[index]}`).toBeUndefined();
    expect(error?.code, `seed ${seeds[index]}: ${error?.message}`).not.toBe("internal");
    return error?.code;
  });
  // A generator whose programs all fail early would prove little.
  expect(endings.filter((code) => code === undefined).length).toBeGreaterThan(seeds.length / 2);
}, 60_000);

test("mutants never make the frontend throw", () => {
  const verdicts = programs.flatMap((program, index) =>
    [0, 1, 2].map((edit) => check(mutate(program, index * 3 + edit).source)[0]?.code),
  );
  expect(verdicts).not.toContain("internal");
  expect(verdicts).toContain(undefined);
  expect(new Set(verdicts).size).toBeGreaterThan(20);
}, 60_000);

test("a seed gives the same program again", () => {
  expect(generate(7)).toEqual(programs[6]);
});

test.for([
  [{ logs: ["{1: S(a: 1, b: 2), 2: nil}"] }, { logs: ["{2: nil, 1: S(b: 2, a: 1)}"] }, undefined],
  [{ logs: ["S(a: 1, b: 2)"] }, { logs: ["S(a: 2, b: 1)"] }, "logs"],
  [{ logs: ["[1, 2]"] }, { logs: ["[2, 1]"] }, "logs"],
  [{ logs: ["1"] }, { logs: ["1", "2"] }, "number of logs"],
  [{ value: { type: "Int", value: "1" } }, { value: { type: "UInt", value: "1" } }, "value"],
  [{ events: [{ id: "A" }, { id: "B" }] }, { events: [{ id: "B" }, { id: "A" }] }, "events"],
  [{ error: { code: "panic", line: 3 } }, { error: { code: "panic", line: 2, endLine: 3 } }, undefined],
  [{ error: { code: "panic", line: 4 } }, { error: { code: "panic", line: 2, endLine: 3 } }, "error: panic for panic"],
  [{}, { diagnostics: [{ code: "resource-loss", line: 1 }] }, "verdict: accepted for resource-loss"],
])("outcomes are compared %#", ([ours, theirs, kind]) => {
  expect(differenceOf(ours, theirs)?.kind).toBe(kind);
});

test("a program is reduced to what matters", async () => {
  const source = "fun main() {\n  log(1)\n  if true {\n    log(wanted)\n  }\n}";
  expect(await reduce(source, async (text) => text.includes("log(wanted)"))).toBe("log(wanted)");
});
