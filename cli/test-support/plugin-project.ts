// The project on which each plugin is tried.

import { contract, script } from "./folder.ts";

export const answering = (type: string, value: string): string =>
  contract("Oracle", `access(all) fun answer(): ${type} { /* é */ return ${value} }`);

export const project = {
  "flow.json": { contracts: { Oracle: "contracts/Oracle.cdc" } },
  "contracts/Oracle.cdc": answering("Int", "6"),
  "ask.cdc": script("Oracle.answer() * 7", 'import "Oracle"; import "FlowToken"'),
  "main.js": `import { createChain } from "cadence-js/runtime";
    import ask from "./ask.cdc";
    import Oracle from "./contracts/Oracle.cdc";
    const chain = createChain();
    chain.deploy(Oracle, { address: "0x06" });
    try { console.log(chain.script(ask).value) } catch (error) { console.log(error.stack) }`,
};

export const panicking = { ...project, "contracts/Oracle.cdc": answering("Int", 'panic("no")') };

/** What `main.js` prints of that panic. */
export const PANIC_STACK = /at Oracle\.answer \(contracts\/Oracle\.cdc:3:48\)\n +at main \(ask\.cdc:3:17\)/;

export const mistyped = { ...project, "contracts/Oracle.cdc": answering("Int", "true") };
