import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { flowTariff } from "../emulator/compiler/flow-tariff.ts";
import { DEFAULT_ADDRESS, Loader } from "../emulator/compiler/loader.ts";
import { CountingProbes } from "./coverage/probes.ts";
import { generateFunctions } from "./generate.ts";
import { meteringProbes } from "./metering/probes.ts";
import { combined } from "./probes/probes.ts";

const load = (source, path = "main.cdc") => new Loader(undefined).load(source, path, DEFAULT_ADDRESS);

/** Gives how many functions it has compared. */
function expectSameMarksLater(program, probes) {
  const { code, marks } = generateFunctions(program, { marks: true, probes });
  const plain = generateFunctions(program, { probes });
  expect(plain.code).toBe(code);
  for (const stretch of plain.stretches.toReversed()) {
    const own = marks.filter(({ line }) => stretch.firstLine <= line && line <= stretch.lastLine);
    expect(JSON.stringify(stretch.marks()), program.file.path).toBe(JSON.stringify(own));
  }
  return plain.stretches.length;
}

test("a function that is translated again by itself gets the marks that it has in the whole program", () => {
  const cases = new URL("../golden/cases/", import.meta.url);
  const counts = readdirSync(cases, { recursive: true })
    .filter((path) => path.endsWith(".cdc"))
    .map((path) => load(readFileSync(new URL(path, cases), "utf8"), path))
    .filter(({ diagnostics }) => diagnostics.length === 0)
    .map((program) =>
      expectSameMarksLater(program, combined(new CountingProbes(), meteringProbes(program, flowTariff))),
    );
  expect(counts.reduce((sum, count) => sum + count)).toBeGreaterThan(50);
});

test("it does so too where later constants have wanted the names of its variables", () => {
  const contracts = Array.from(
    { length: 12 },
    (_, index) => `
    access(all) contract C${index} {
      access(all) struct Item {}
      access(all) fun make(_ Item: Int): AnyStruct { return [C${index}.Item(), Item + 1] }
    }`,
  );
  const program = load(contracts.join(""));
  expect(program.diagnostics).toEqual([]);
  expect(expectSameMarksLater(program)).toBe(12);
});
