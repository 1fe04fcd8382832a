// The entry `cadence-js/register`, for `node --import`.

import nodeModule from "node:module";

const require = nodeModule.createRequire(import.meta.url);

// `registerHooks` came with Node 22.15, and Node 26 deprecates `register`.
if ("registerHooks" in nodeModule && typeof nodeModule.registerHooks === "function") {
  nodeModule.registerHooks({ load: require("./hooks.js").load });
} else {
  nodeModule.register("./hooks.js", import.meta.url);
}

// Not enumerable, so that `require("./Token")` does not try this extension.
Object.defineProperty(require.extensions, ".cdc", { value: refuseRequire, configurable: true, writable: true });

function refuseRequire(_module: unknown, file: string): never {
  const message = `${file} compiles to an ES module, so it needs \`import\` or \`await import(…)\`, not \`require\``;
  throw Object.assign(new Error(message), { code: "ERR_REQUIRE_ESM" });
}
