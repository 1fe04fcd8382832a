// What the library loads in the middle of a transaction. In `cdc`, `command-script.ts` stands in for this module.

import { createRequire } from "node:module";

/** Reads a file of `dist/on-demand/` by its name. */
export const readOnDemand = (name: string) => createRequire(import.meta.url)(`./on-demand/${name}.cjs`);

export const loadEngine = () => createRequire(import.meta.url)("./evm/engine.js");
