import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { contract, script } from "../test-support/folder.ts";
import { CDC, installationWith } from "../test-support/installation.ts";

const answering = (type, value) => contract("A", `access(all) fun answer(): ${type} { return ${value} }`);

test("builds again after each change, and outlives errors", async () => {
  const { start, read, write } = installationWith({
    "src/A.cdc": answering("Int", "1"),
    "src/get.cdc": script("A.answer() + 1", 'import "A"'),
  });
  const { next, answerTo } = start(CDC, "build", "--watch", "-o", "out");
  await next(/Wrote 6 files/);

  await answerTo(() => write("src/A.cdc", answering("Bool", "true")), /src\/get\.cdc:3:\d+.*Wrote nothing/s);
  await answerTo(() => write("flow.json", "{"), /error: .*flow\.json/);
  write("flow.json", "{}");
  await answerTo(() => write("src/A.cdc", answering("Int", "4242")), /Wrote 6 files/);
  expect(read("out/A.js")).toContain("return 4242");

  await answerTo(() => write("src/added.cdc", script("1")), /Wrote 9 files/);
});

test("removes what was built from a file that is gone or no longer needed, and nothing else", async () => {
  const { root, start, write } = installationWith({
    "A.cdc": contract("A"),
    "B.cdc": contract("B"),
    "C.cdc": contract("C"),
    "get.cdc": script("1", 'import "A"\nimport "B"\nimport "C"'),
    "out/notes.js": "// Mine.",
  });
  const built = () => readdirSync(join(root, "out")).filter((name) => name.endsWith(".js"));
  const remove = (path) => () => {
    write(path, "");
    rmSync(join(root, path));
  };
  const { next, answerTo } = start(CDC, "build", "get.cdc", "--watch", "-o", "out");
  await next(/Wrote 12 files/);

  await answerTo(remove("A.cdc"), /Removed 3 stale files/);
  expect(built()).toEqual(["B.js", "C.js", "get.js", "notes.js"]);

  write("out/C.js", "// Mine now.");
  await answerTo(() => write("get.cdc", script("1")), /Wrote 3 files.*Removed 5 stale files/s);
  expect(built()).toEqual(["C.js", "get.js", "notes.js"]);

  await answerTo(remove("get.cdc"), /Removed 3 stale files/);
  expect(readdirSync(join(root, "out"))).toEqual(["C.js", "notes.js"]);
});
