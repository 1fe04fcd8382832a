import { expect, test } from "vitest";
import { CDC, installationWith, TSC, VITEST } from "../cli/test-support/installation.ts";
import manifest from "../package.json" with { type: "json" };

test("the Vitest example passes its tests", async () => {
  const { code, output } = await installationWith({}, "vitest").node(VITEST, "run");
  expect(output).toMatch(/Tests +2 passed \(2\)/);
  expect(code).toBe(0);
});

test("it passes `tsc --strict`, and so do the declarations of every entry", async () => {
  const entries = Object.keys(manifest.exports).filter((entry) => manifest.exports[entry].types);
  const imports = entries.map((entry, index) => `export * as entry${index} from "cadence-js${entry.slice(1)}";`);
  const { node } = installationWith({ "entries.ts": imports.join("\n") }, "vitest");
  expect((await node(CDC, "build", "--types")).code).toBe(0);
  expect(await node(TSC)).toEqual({ code: 0, output: "" });
  const unskipped = ["--ignoreConfig", "--strict", "--noEmit", "--module", "nodenext", "entries.ts"];
  expect(await node(TSC, ...unskipped)).toEqual({ code: 0, output: "" });
});
