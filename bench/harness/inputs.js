// What some tables need from outside this repository. Each is an option that takes a path.

import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { pathInPackage } from "./command.js";

const inHome = (name) => join(homedir(), name);

export const inputs = {
  reference: {
    what: "the reference, which `npm run reference` builds",
    defaults: [pathInPackage("differential/reference/cadence-reference"), inHome("cadence-reference")],
  },
  network: { what: "a driver of Flow's virtual machine", defaults: [inHome("flow-network")] },
  "network-osaka": {
    what: "a driver of Flow's virtual machine with Osaka's EVM",
    defaults: [inHome("flow-network-osaka")],
  },
  release: { what: "a built checkout of the release to compare with" },
  benchmarks: { what: "a folder of other benchmarks, with a run.mjs" },
  "hybrid-custody": { what: "a checkout of onflow/hybrid-custody with its dependencies" },
  "prize-vault": { what: "a checkout of axiomzen/FlowPrizeVault with its dependencies" },
  "flow-core-contracts": { what: "a checkout of onflow/flow-core-contracts" },
  "flow-ft": { what: "a checkout of onflow/flow-ft" },
};

/** The absolute path of each input that exists, by its name. */
export function findInputs(options) {
  const found = Object.entries(inputs).flatMap(([name, { defaults = [] }]) => {
    const path = (options[name] === undefined ? defaults : [options[name]]).find(existsSync);
    return path === undefined ? [] : [[name, resolve(path)]];
  });
  return Object.fromEntries(found);
}

export function describeMissing(name, options) {
  const advice = options[name] === undefined ? `pass --${name} PATH` : `${options[name]} does not exist`;
  return `it needs ${inputs[name].what}: ${advice}`;
}
