import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parse } from "acorn";
import { expect, test } from "vitest";
import { contract, folderWith, script } from "../test-support/folder.ts";

const files = { "src/A.cdc": contract("A"), "src/get.cdc": script("1", 'import "A"\nimport "FlowToken"') };

function contentOf(folder) {
  return Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));
}

test("writes each file and the project's files that it imports, the same in any place", async () => {
  const withCrlf = Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, text.replaceAll("\n", "\r\n")]),
  );
  const [here, there] = [folderWith(files), folderWith(withCrlf)];
  const { outputs } = await here.json("build", "src/get.cdc", "-o", "out");
  expect(outputs).toEqual(
    ["A", "get"].flatMap((name) => [".js", ".js.map", ".d.ts"].map((end) => `out/${name}${end}`)),
  );
  await there.cdc("build", join(there.root, "src/get.cdc"), "-o", join(there.root, "out"));
  const built = contentOf(join(here.root, "out"));
  expect(contentOf(join(there.root, "out"))).toEqual(built);
  expect(JSON.parse(built["A.js.map"])).toMatchObject({
    sources: ["../src/A.cdc"],
    sourcesContent: [files["src/A.cdc"]],
  });
  expect(built["A.js"]).toMatch(/\n\/\/# sourceMappingURL=A\.js\.map\n$/);
});

test("writes nothing after an error", async () => {
  const { cdc, root } = folderWith({ ...files, "bad.cdc": script("x") });
  expect(await cdc("build", "-o", "out")).toMatchObject({ code: 1, stderr: expect.stringContaining("bad.cdc:3:10") });
  expect(existsSync(join(root, "out"))).toBe(false);
});

test("refuses two files of one name, unless their folders are kept", async () => {
  const { cdc, json } = folderWith({ "a/get.cdc": script("1"), "b/Get.cdc": script("2") });
  const stderr = expect.stringContaining("a/get.cdc and b/Get.cdc would both be built to out/Get.js");
  expect(await cdc("build", "-o", "out")).toMatchObject({ code: 2, stderr });
  const { outputs } = await json("build", "-o", "out", "--keep-folders");
  expect(outputs).toEqual(expect.arrayContaining(["out/a/get.js", "out/b/Get.js"]));
});

test.skipIf(process.platform === "win32").for(["é b", "a\nthrow 1;", "a\u2028throw 1;", "x*#?%41'`\""])(
  "the file name %j stays data",
  async (name) => {
    const { cdc, root } = folderWith({ [`${name}/${name}.cdc`]: script("1") });
    expect((await cdc("build", "-o", "out")).code).toBe(0);
    const module = join(root, "out", `${name}.js`);
    const comments = [];
    const { body } = parse(readFileSync(module, "utf8"), {
      ecmaVersion: 2022,
      sourceType: "module",
      onComment: comments,
    });
    expect(body.at(-1).type).toBe("ExportDefaultDeclaration");
    const map = new URL(comments.at(-1).value.replace("# sourceMappingURL=", ""), pathToFileURL(module));
    const [source] = JSON.parse(readFileSync(map, "utf8")).sources;
    expect(fileURLToPath(new URL(source, map))).toBe(join(root, name, `${name}.cdc`));
  },
);
