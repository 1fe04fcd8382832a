// A workload is a list of steps on a bare chain, in the form that the reference reads. The last step is timed.

import { readFileSync } from "node:fs";

export const source = (name) => readFileSync(new URL(`${name}.cdc`, import.meta.url), "utf8");

export const value = (type, value) => ({ type, value });

export const deploy = (path) => ({ deploy: source(path), name: path.split("/").at(-1), signers: ["0x01"] });
