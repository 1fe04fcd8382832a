// The build reads this table too, so it imports nothing but types.

import type { CommandEntry } from "../shell/command.ts";

/** Each is loaded only when it is called, so that none slows the start of another. */
export const commands: readonly CommandEntry[] = [
  {
    name: "init",
    summary: "Start a project with a contract, transactions and tests",
    load: () => import("./init.ts"),
  },
  {
    name: "run",
    summary: "Deploy contracts, send transactions and run scripts on a fresh chain",
    launch: { isBundledApart: true },
    load: () => import("./run.ts"),
  },
  {
    name: "test",
    summary: "Run tests that are written in Cadence, as `flow test` does",
    launch: { isBundledApart: true, runsSuites: true },
    load: () => import("./test.ts"),
  },
  {
    name: "fuzz",
    summary: "Search for inputs and sequences that break the properties in test files",
    load: () => import("./fuzz.ts"),
  },
  {
    name: "mutate",
    summary: "Change the contracts in small ways, and show the changes that the tests miss",
    launch: { runsSuites: true },
    load: () => import("./mutate.ts"),
  },
  {
    name: "serve",
    summary: "Start a local Flow network with the project on it, as `flow emulator` does",
    launch: { isBundledApart: true, staysRunning: true },
    load: () => import("./serve.ts"),
  },
  {
    name: "check",
    summary: "Report the errors in Cadence files",
    launch: { isBundledApart: true },
    load: () => import("./check.ts"),
  },
  {
    name: "lint",
    summary: "Warn of Cadence that is risky or needless, and fix what is safe to fix",
    load: () => import("./lint.ts"),
  },
  {
    name: "fmt",
    summary: "Format Cadence files",
    load: () => import("./fmt.ts"),
  },
  {
    name: "build",
    summary: "Compile Cadence files to ES modules",
    load: () => import("./build.ts"),
  },
  {
    name: "lsp",
    summary: "Start the language server, for an editor",
    launch: { staysRunning: true },
    load: () => import("./lsp.ts"),
  },
  {
    name: "install",
    summary: "Fetch the dependencies of flow.json into imports/",
    load: () => import("./install.ts"),
  },
];
