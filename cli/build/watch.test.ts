import { expect, test } from "vitest";
import { contract, script } from "../test-folder.ts";
import { CDC, installationWith } from "../test-installation.ts";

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
