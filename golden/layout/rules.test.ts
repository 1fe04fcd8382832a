// Shows that each check of the layout can fail.

import { describe, expect, test } from "vitest";
import { mayImport } from "./design.js";
import { importsOf } from "./imports.js";
import { faultsInFloors, forbiddenImports, upwardImports } from "./rules.js";

describe("between top folders", () => {
  test.for([
    ["frontend/a.ts", "../codegen/b.ts", "codegen/b.ts"],
    ["runtime-js/a.ts", "../frontend/checker/b.ts", "frontend/checker/b.ts"],
    ["runtime-js/a.ts", "#standard-library", "network/standard-library.d.ts"],
    ["emulator/a.ts", "cadence-js/runtime", "cadence-js/runtime"],
    ["bench/a.js", "../emulator/index.ts", "emulator/index.ts"],
  ])("%s may not import %s", ([file, specifier, target]) => {
    expect(forbiddenImports(importsOf(file, `import "${specifier}"`), mayImport)).toEqual([
      `${file} imports ${target}`,
    ]);
  });
});

describe("within a folder", () => {
  const floors = { a: ["low", ["expressions", "statements"], "."], "a/low": [".", "inner"] };
  const files = ["a/x.ts", "a/low/x.ts", "a/low/inner/x.ts", "a/expressions/x.ts", "a/statements/x.ts"];
  const sound = [
    ...importsOf("a/x.ts", 'import "./statements/x.ts"; import "./low/inner/x.ts"'),
    ...importsOf("a/statements/x.ts", 'import "../expressions/x.ts"'),
    ...importsOf("a/expressions/x.ts", 'import "../statements/x.ts"; import "../low/x.ts"'),
    ...importsOf("a/low/inner/x.ts", 'import "../x.ts"'),
  ];

  test("imports may point down, or stay on their floor", () => {
    expect(upwardImports(sound, floors)).toEqual([]);
    expect(faultsInFloors(files, floors)).toEqual([]);
  });

  test.for([
    ['import { x } from "../x.ts"', "a/x.ts"],
    ['import type {\n  X,\n} from "../statements/x.ts"', "a/statements/x.ts"],
    ['export { x } from "./inner/x.ts"', "a/low/inner/x.ts"],
    ['export type * from "../x.ts"', "a/x.ts"],
    ['const load = () => import("../x.ts")', "a/x.ts"],
    [`const load = (name) => import(\`./inner/\${name}.ts\`)`, "a/low/inner/"],
    ['type X = import("../x.ts").X', "a/x.ts"],
  ])("one arrow up is found: %s", ([text, target]) => {
    expect(upwardImports([...sound, ...importsOf("a/low/x.ts", text)], floors)).toEqual([
      `a/low/x.ts imports ${target}`,
    ]);
  });

  test.for([
    [{ a: floors.a }, "a/low has no row"],
    [{ ...floors, "a/statements": ["."] }, "a/statements has no subfolders with source"],
    [{ ...floors, "a/low": ["inner"] }, 'a/low: "." has no floor'],
    [{ ...floors, "a/low": [".", "inner", "gone"] }, 'a/low: "gone" has no source'],
    [{ ...floors, "a/low": [".", "inner", "."] }, 'a/low: "." is listed twice'],
    [{ ...floors, a: [["low", "expressions", "statements"], "."] }, 'a: "low" may not share a floor'],
  ])("a wrong table is found: $1", ([table, fault]) => {
    expect(faultsInFloors(files, table)).toEqual([fault]);
  });
});
