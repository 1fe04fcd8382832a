import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createChain } from "cadence-js";
import { beforeAll, describe, expect, test } from "vitest";
import { allFiles, compileCase, findCases, ROOT, readPinned } from "./cases.js";
import {
  disguisedStatements,
  fragmentPairs,
  freeNames,
  lineCounts,
  runAsModules,
  unusedBindings,
  withoutNoise,
} from "./modules.js";
import { transcriptOf } from "./transcript.js";

const ADVICE = "if the change is meant, run `npm run golden` and read the diff";
const ALLOWED_FREE_NAMES = ["undefined"];
const REFUSED_TOPICS = /^(mistakes|old-forms)\//;

const isUpdating = import.meta.env.MODE === "update";
const cases = findCases().map(compileCase);
const runnable = cases.filter(({ name }) => !REFUSED_TOPICS.test(name));

/** What each pinned file of a case must hold. */
function pinsOf({ name, steps }) {
  const pins = new Map([[`${name}/output.txt`, () => runInEmulator(steps)]]);
  for (const step of steps.filter(({ code }) => code)) {
    const stem = `${name}/${step.path.replace(/\.cdc$/, "")}`;
    pins.set(`${stem}.js`, () => withoutNoise(step.code));
    if (name.startsWith("maps/")) pins.set(`${stem}.map.txt`, () => fragmentPairs(step));
  }
  return pins;
}

function runInEmulator(steps) {
  const programs = steps.map((step) => ({ ...step, program: step.source }));
  return transcriptOf(createChain, programs);
}

describe("pinned files", () => {
  test.for(cases.flatMap((each) => [...pinsOf(each)]))("%s", async ([file, produce]) => {
    const actual = await produce();
    if (isUpdating) writeFileSync(join(ROOT, file), actual);
    expect(actual, ADVICE).toBe(readPinned(file));
  });

  test("each belongs to a case", () => {
    const sources = cases.flatMap(({ name, steps }) => steps.map(({ path }) => `${name}/${path}`));
    const owned = new Set([...sources, ...cases.flatMap((each) => [...pinsOf(each).keys()])]);
    const orphans = () => allFiles().filter((file) => !owned.has(file));
    if (isUpdating) for (const file of orphans()) if (/\.(js|txt)$/.test(file)) rmSync(join(ROOT, file));
    expect(orphans(), ADVICE).toEqual([]);
  });
});

describe("as ES modules", () => {
  let transcripts = {};
  beforeAll(() => {
    transcripts = runAsModules(runnable.filter(({ steps }) => steps.every(({ code }) => code)));
  }, 60_000);

  test.for(runnable.map(({ name, steps }) => [name, steps]))("%s", ([name, steps]) => {
    for (const { code, diagnostics } of steps) {
      expect(diagnostics).toEqual([]);
      expect(ALLOWED_FREE_NAMES).toEqual(expect.arrayContaining(freeNames(code)));
      expect(code, "text that would end an inline script or a line").not.toMatch(/<\/script|<!--|[\u2028\u2029]/i);
    }
    expect(transcripts[name]).toBe(readPinned(`${name}/output.txt`));
  });
});

describe("for a reader", () => {
  const modules = runnable.flatMap(({ name, steps }) => steps.map(({ path, code }) => [`${name}/${path}`, code]));

  test.for(modules)("%s binds only what it uses, and its statements are statements", ([, code]) => {
    expect(unusedBindings(code)).toEqual([]);
    expect(disguisedStatements(code)).toEqual([]);
  });

  test("the prologues are under a fifth of all lines of `link`", async ({ annotate }) => {
    const counts = modules.map(([, code]) => lineCounts(code));
    const [prologue, link] = ["prologue", "link"].map((part) => counts.reduce((sum, each) => sum + each[part], 0));
    await annotate(`${prologue} of ${link} lines`);
    expect(prologue / link).toBeLessThan(0.2);
  });
});

describe("refusals", () => {
  test.for(cases.filter((each) => !runnable.includes(each)))("$name yields no module", ({ name, steps }) => {
    const { code, diagnostics } = steps.at(-1);
    expect(code).toBeUndefined();
    // `compile` reports what the chain does.
    for (const { message } of diagnostics) expect(readPinned(`${name}/output.txt`)).toContain(message);
  });
});
