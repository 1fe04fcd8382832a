// No name of a file or a folder, and no comment, breaks out of what is built. `golden/cases/hostile` does the same for
// identifiers and strings.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { tokenizer } from "acorn";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { folderWith } from "./test-support/folder.ts";

const MARK = "escaped";

const source = `/// */ ${MARK}() /* \u2028 ${MARK}() \r ${MARK}() </script>
access(all) fun main(/** \` ${MARK}() */ n: Int): Int { return n }`;

const portable = [
  "__proto__",
  "constructor",
  `a';${MARK}();'`,
  `a\`;${MARK}();\``,
  `\${${MARK}()}`,
  `a\u2028${MARK}()`,
  "a#b%20 c",
];
const posixOnly = [`a";${MARK}();"`, `a\n${MARK}()`, `a*/${MARK}()`, `a\\";${MARK}();`, `</script>${MARK}`];
const names = process.platform === "win32" ? portable : [...portable, ...posixOnly];

function namesIn(code) {
  const tokens = [...tokenizer(code, { ecmaVersion: 2022, sourceType: "module" })];
  return tokens.filter(({ type }) => type.label === "name").map(({ value }) => value);
}

test.for(names)("a file called %j", async (name) => {
  const path = `${name}.cdc`;
  const { root, json } = folderWith({ [path]: source });
  const plain = await json("build", path, "-o", "out", "--keep-folders");
  const bundled = await json("build", path, "-o", "bundle", "--bundle");
  expect(plain.outputs).toHaveLength(3);
  for (const output of [...plain.outputs, ...bundled.outputs]) {
    const text = readFileSync(join(root, output), "utf8");
    if (output.endsWith(".map")) expect(JSON.parse(text).sourcesContent).toContain(source);
    else
      expect(namesIn(output.endsWith(".ts") ? transformSync(text, { loader: "ts" }).code : text)).not.toContain(MARK);
  }
  expect((await json("run", path, "1")).steps).toMatchObject([{ path, result: { value: "1" } }]);
});

test.for(names)("a failure in a file called %j has its frame", async (name) => {
  const path = `${name}.cdc`;
  const { json } = folderWith({ [path]: 'access(all) fun main() { panic("no") }' });
  expect((await json("run", path)).error.frames).toEqual([{ name: "main", path, line: 1, column: 26 }]);
});
