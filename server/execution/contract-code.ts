// On Flow, deployed code imports by address, and clients follow those addresses. Here the standard contracts, and those
// of `chain.deploy`, may import by name.

import { contractNameOf, withAddressImports } from "../../emulator/compiler/import-names.ts";
import { SourceFile } from "../../frontend/source-file.ts";
import { parse } from "../../frontend/syntax/parser/parse.ts";
import { Failure } from "../../runtime-js/core/failure.ts";
import type { Deployment } from "../../runtime-js/state/account-state.ts";
import type { World } from "../../runtime-js/world/world.ts";

/** FCL reads its proposer's account, with all its contracts, for each transaction. */
const known = new WeakMap<Deployment, string>();

/** Must be called within a run. */
export function deployedCode(world: World, deployment: Deployment): string {
  const code = known.get(deployment) ?? importingByAddress(world, deployment);
  known.set(deployment, code);
  return code;
}

function importingByAddress(world: World, { module }: Deployment): string {
  const { source = "", path, imports } = module;
  if (imports.length === 0) return source;
  return withAddressImports(source, parse(new SourceFile(source, path)).program, (request) => {
    if (request.origin.kind !== "string") return undefined;
    const name = contractNameOf(request);
    const address = imports.find((each) => each.name === name)?.address ?? homeOf(world, name);
    return address === undefined ? undefined : { name, address };
  });
}

/** Absent where the contract has been removed since, or several accounts have one of this name. */
function homeOf(world: World, name: string): string | undefined {
  try {
    return world.requireContract(name, undefined).address;
  } catch (error) {
    if (error instanceof Failure) return undefined;
    throw error;
  }
}
