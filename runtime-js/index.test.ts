// The entry `cadence-js/runtime`, as an application bundles it.

import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, test } from "vitest";
import cadence from "../cli/plugins/esbuild.ts";
import { installationWith, packageRoot } from "../cli/test-support/installation.ts";
import { RUNTIME_VERSION } from "../frontend/types/representation.ts";
import { createChain } from "./index.ts";

const main = `import { createChain } from "cadence-js/runtime";
  import Token from "./Token.cdc";
  const chain = createChain({ bare: true });
  chain.deploy(Token, { address: chain.createAccount() });
  console.log(chain.contract(Token).totalSupply);`;

const minified = { bundle: true, minify: true, format: "esm", target: "es2022", metafile: true };

test("with a token contract, it is under 64 kB minified and gzipped", async ({ annotate }) => {
  const { root, read, node } = installationWith({ "main.js": main }, "vitest");
  await build({ ...minified, absWorkingDir: root, entryPoints: ["main.js"], outfile: "out.js", plugins: [cadence()] });
  expect((await node("--disallow-code-generation-from-strings", "out.js")).output).toBe("1000.00000000\n");
  const bundle = Buffer.from(read("out.js"));
  await annotate(`${bundle.length} bytes, ${gzipSync(bundle).length} gzipped`);
  expect(gzipSync(bundle).length).toBeLessThan(64_000);
});

test("holds no parser, checker, generator or curves", async () => {
  const options = { ...minified, absWorkingDir: packageRoot, entryPoints: ["runtime-js/index.ts"], write: false };
  const inputs = Object.keys((await build(options)).metafile.inputs);
  expect(inputs).toContain("runtime-js/chain/chain.ts");
  const allowed = /^(runtime-js|frontend\/types)\/|node_modules\/(@noble\/hashes|@jridgewell\/sourcemap-codec)\//;
  expect(inputs.filter((file) => !allowed.test(file))).toEqual([]);
});

test.for([{ fees: "flat" }, { storageLimit: true }, { shuffleKeys: true }])("says where to find %o", (options) => {
  expect(() => createChain(options)).toThrow('import `createChain` from "cadence-js"');
});

test.for(["deploy", "transaction", "script", "contract"])("`%s` refuses a module for a later runtime", (method) => {
  const later = { runtime: RUNTIME_VERSION + 1, path: "Later.cdc" };
  const message = `Later.cdc was built for version ${later.runtime} of the runtime interface, but this cadence-js has ${RUNTIME_VERSION}: upgrade cadence-js or build it again`;
  expect(() => createChain()[method](later, { address: "0x06" })).toThrow(
    expect.objectContaining({ code: "runtime-version", message }),
  );
});
