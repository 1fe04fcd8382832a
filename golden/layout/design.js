// Which folder may import which. `../layout.test.ts` holds the source to these tables.

export const PUBLIC_API = "cadence-js";

/** What each top folder may import besides itself and other people's packages, as starts of paths. */
export const mayImport = {
  frontend: [],
  codegen: ["frontend/", "runtime-js/interface/runtime-interface.ts"],
  "runtime-js": ["frontend/types/"],
  network: ["frontend/types/", "runtime-js/"],
  emulator: ["frontend/", "codegen/", "runtime-js/", "network/"],
  testing: ["frontend/", "codegen/", "runtime-js/", "network/", "emulator/"],
  server: ["frontend/", "runtime-js/", "network/", "emulator/", "testing/flow-wording/", "package.json"],
  editor: ["frontend/", "codegen/", "runtime-js/", "network/", "emulator/"],
  cli: [
    "frontend/",
    "codegen/",
    "runtime-js/",
    "network/",
    "emulator/",
    "testing/",
    "editor/",
    "server/",
    "package.json",
  ],
  vscode: [],
  golden: [PUBLIC_API],
  differential: [PUBLIC_API],
  bench: [PUBLIC_API],
};

/** They serve only tests, so they may reach as far as tests do. */
export const testHelpers = ["emulator/test-topics.ts", "network/evm/test-support.ts", "editor/lint/test-support.ts"];

/** They do no I/O, so that they run in a browser. */
export const portable = ["frontend", "codegen", "runtime-js", "network", "emulator", "testing", "editor"];

/**
 * The floors of each folder that has subfolders with source, the lowest first. A floor imports only those before it.
 * "." stands for the folder's own files. A list within the list is one floor, which only the parts of a phase may share.
 */
export const floors = {
  frontend: ["types", ".", "diagnostics", "syntax", "built-ins", "checker", "update"],
  "frontend/types": ["unicode", "diagnostics", "."],
  "frontend/syntax": [".", "errors", "lexer", "parser"],
  "frontend/checker": [
    ".",
    "state",
    "wording",
    "names",
    "flow",
    "annotations",
    ["expressions", "statements", "declarations"],
    "program",
  ],

  codegen: [
    "javascript",
    "linking",
    "analysis",
    "probes",
    "coverage",
    "mutation",
    "metering",
    "context",
    "values",
    ["expressions", "statements", "declarations"],
    "typings",
    ".",
  ],

  "runtime-js": [
    "core",
    "numbers",
    "text",
    "cryptography",
    "values",
    "export",
    "linking",
    "errors",
    "state",
    "world",
    "library",
    "accounts",
    "import",
    "interface",
    "chain",
    ".",
  ],
  "runtime-js/values": ["base", "ownership", "operations", "composites", "collections"],

  network: ["randomness", "computation", "evm", ".", "rules"],
  "network/evm": ["base", "abi", "engine", "ledger", "."],

  emulator: ["compiler", "predeployed", ".", "saved-state"],

  testing: [
    ".",
    "coverage",
    "cost",
    "flow-wording",
    "failures",
    "sandbox",
    "framework",
    "runner",
    "fuzz",
    "mutate",
    "test-support",
  ],
  "testing/fuzz": ["inputs", "feedback", "execution", "search", "findings", "."],
  "testing/mutate": ["mutants", "."],

  editor: ["text", "indexing", "format", "migrate", "lint", "service", "."],
  "editor/format": ["layout", "constructs", "."],
  "editor/migrate": ["project", "syntax", "rewrites", "entitlements", "review", "."],
  "editor/lint": ["analysis", "rules", "."],
  "editor/lint/rules": [".", "hazards", "mistakes", "simplifications"],
  "editor/service": [
    "repair",
    "programs",
    "symbols",
    "descriptions",
    "features",
    "rename",
    "completion",
    ".",
    "test-support",
  ],

  server: [
    "model",
    "execution",
    "history",
    "storage",
    "service",
    "http",
    "rest",
    "admin",
    "grpc",
    "wallet",
    ".",
    "test-support",
  ],

  cli: [
    "shell",
    "files",
    "node",
    "reporting",
    "project",
    "options",
    "coverage",
    "cost",
    "build",
    "install",
    "format",
    "run",
    "serve",
    "test",
    "check",
    "lint",
    "fuzz",
    "mutate",
    "migrate",
    "init",
    "plugins",
    "lsp",
    "commands",
    ".",
    "test-support",
  ],
  "cli/build": ["lean-runtime", "."],
  "cli/lsp": ["projects", "protocol", "features", "."],
  "cli/mutate": ["reporters", "."],
  "cli/test": ["file", "reporters", "."],

  golden: ["layout", "."],

  differential: ["base", "evm", "generator", "histories", "comparison", "."],
  "differential/histories": ["model", "writers", "."],

  bench: ["fuzz", "hand-written", "limits", "workloads", "harness", "editor", "serve", "tables", "."],
  "bench/workloads": [".", "growth", "held-back"],
};
