// Modules that earlier releases have built, on today's runtime.

import { readdirSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { findCases, RELEASED, readPinned } from "./cases.js";
import { namesUsedBy, runAsModules } from "./modules.js";

const allCases = findCases(RELEASED).map(({ name, steps }) => ({
  name,
  steps: steps.map((step) => ({ ...step, code: readPinned(`${name}/${step.path.replace(/cdc$/, "js")}`, RELEASED) })),
}));

describe.for(readdirSync(RELEASED))("the modules of %s", (release) => {
  const cases = allCases.filter(({ name }) => name.startsWith(`${release}/`));
  let transcripts = {};
  beforeAll(() => {
    transcripts = runAsModules(cases);
  });

  test.for(cases)("$name prints what it did", ({ name }) => {
    expect(transcripts[name]).toBe(readPinned(`${name}/output.txt`, RELEASED));
  });

  test("use every name that the release offered", () => {
    const used = new Set(cases.flatMap(({ steps }) => steps.flatMap(({ code }) => [...namesUsedBy(code)])));
    const offered = Object.entries(JSON.parse(readPinned(`${release}/names.json`, RELEASED))).flatMap(
      ([owner, names]) => names.split(" ").map((name) => `${owner}.${name}`),
    );
    expect(offered.length).toBeGreaterThan(0);
    expect(offered.filter((name) => !used.has(name))).toEqual([]);
  });
});
