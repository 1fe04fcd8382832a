import { readdirSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { contract, folderWith, script } from "../test-support/folder.ts";
import { CDC, installationWith } from "../test-support/installation.ts";

const files = {
  "A.cdc": contract("A", '/// Fails, déjà.\naccess(all) fun fail(): Int { panic("no") }'),
  "fail.cdc": script("A.fail()", 'import "A"'),
  "used.cdc": script("getAccount(0x06).storage.used"),
  "code.cdc": script('getAccount(0x06).contracts.get(name: "A")!.code.length'),
};

/** Runs `steps` on the modules as they are built with `flags`, and gives what each returns or how it fails. */
async function outcomes(flags, steps) {
  const main = `import { createChain } from "cadence-js";
    ${["A", "fail", "used", "code"].map((name) => `import ${name} from "./out/${name}.js";`).join("\n")}
    const chain = createChain();
    const { events } = chain.deploy(A, { address: "0x06" });
    const attempt = (step) => {
      try { return String(step()) } catch ({ code, message, frames }) { return { code, message, frames: frames.length } }
    };
    console.log(JSON.stringify([${steps.map((step) => `attempt(() => ${step})`)}]));`;
  const { node } = installationWith({ ...files, "main.js": main });
  expect((await node(CDC, "build", ...flags, "-o", "out")).code).toBe(0);
  return JSON.parse((await node("main.js")).output);
}

test.for([[[]], [["--bundle"]]])("writes no source text, comments, positions or map %s", async ([flags]) => {
  const { root, read, node } = installationWith(files);
  expect((await node(CDC, "build", "A.cdc", "--lean", ...flags, "-o", "out")).code).toBe(0);
  expect(readdirSync(join(root, "out")).sort()).toEqual(["A.d.ts", "A.js"]);
  expect(read("out/A.js")).not.toMatch(/access\(all\) fun|déjà|mappings: "|sourceMappingURL/);
  expect(read("out/A.d.ts")).toContain("/** Fails, déjà. */");
});

test("an error loses only its frames, and a contract keeps its hash and its size", async () => {
  const steps = ["chain.script(fail)", "events.at(-1).fields.codeHash", "chain.script(used).value"];
  const [failure, ...others] = await outcomes([], steps);
  expect(failure).toEqual({ code: "panic", message: "panic: no", frames: 2 });
  expect(others).toEqual([expect.stringMatching(/^(\d+,){31}\d+$/), expect.stringMatching(/^\d+$/)]);
  expect(await outcomes(["--lean"], steps)).toEqual([{ ...failure, frames: 0 }, ...others]);
});

test("what needs the source says so", async () => {
  const update = `transaction(code: String) {
    prepare(signer: auth(Contracts) &Account) { signer.contracts.update(name: "A", code: code.utf8) }
  }`;
  const steps = [
    "chain.script(code)",
    `chain.transaction(${JSON.stringify(update)}, { signers: ["0x06"], args: [${JSON.stringify(files["A.cdc"])}] })`,
    `chain.script(${JSON.stringify(files["fail.cdc"])})`,
  ];
  const refusal = { code: "not-supported", message: expect.stringContaining("A.cdc was built with `--lean`") };
  expect(await outcomes(["--lean"], steps)).toMatchObject([refusal, refusal, { ...refusal, code: "imported-program" }]);
});

test("a lean bundle runs as another does, and leaves room for a token in 65 kB", async ({ annotate }) => {
  const main = (folder) => `import { A, createChain, fail, id } from "./${folder}/bundle.js";
    const chain = createChain();
    chain.deploy(A, { address: "0x06" });
    console.log(chain.script(id).value.join());
    try { chain.script(fail) } catch ({ code, message }) { console.log(code, message) }`;
  const programs = { "A.cdc": files["A.cdc"], "fail.cdc": files["fail.cdc"], "id.cdc": script("getCurrentBlock().id") };
  const { read, node } = installationWith({ ...programs, "full.js": main("full"), "lean.js": main("lean") });
  await node(CDC, "build", "--bundle", "-o", "full");
  await node(CDC, "build", "--bundle", "--lean", "-o", "lean");
  const { output } = await node("lean.js");
  expect(output).toMatch(/^(\d+,){31}\d+\npanic panic: no\n$/);
  expect(output).toBe((await node("full.js")).output);

  // The alphabet in which positions are encoded shows whether a bundle can decode them.
  expect(["full", "lean"].map((folder) => read(`${folder}/bundle.js`).includes("ABCDEFGHIJKL"))).toEqual([true, false]);

  const size = gzipSync(transformSync(read("lean/bundle.js"), { minify: true }).code).length;
  await annotate(`${size} bytes, minified and gzipped`);
  // Flow's ExampleToken and the six contracts that it imports add 8.45 kB.
  expect(size).toBeLessThan(65_000 - 8500);
});

test("a lean bundle has `storage.used` if one of its programs reads it", async () => {
  const main = `import { createChain as withIt, used } from "./out/used.js";
    import { createChain as without } from "./out/A.js";
    console.log(withIt().script(used).value > 0);
    try { without().script(used) } catch ({ code }) { console.log(code) }`;
  const { node } = installationWith({ ...files, "main.js": main });
  for (const file of ["used.cdc", "A.cdc"]) await node(CDC, "build", file, "--bundle", "--lean", "-o", "out");
  expect((await node("main.js")).output).toBe("true\nnot-supported\n");
});

test("does not go with --types", async () => {
  expect((await folderWith(files).cdc("build", "--lean", "--types")).stderr).toContain("do not go together");
});
