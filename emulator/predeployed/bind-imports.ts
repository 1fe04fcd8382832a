import { SourceFile } from "../../frontend/source-file.ts";
import { parse } from "../../frontend/syntax/parser/parse.ts";
import { standardAddress } from "../../network/genesis.ts";
import type { NetworkName } from "../../runtime-js/world/network.ts";
import { contractNameOf, withAddressImports } from "../compiler/import-names.ts";
import { predeployedAddress } from "./catalogue.ts";

/** Every test file has a chain of its own, and parsing is most of the work. By network and path. */
const kept = new Map<string, { readonly text: string; readonly bound: string }>();

/**
 * Flow's contracts import Flow's copies, whatever aliases the project gives to those names, and whichever network
 * the file was written for.
 */
export function bindImports(text: string, path: string, network: NetworkName): string {
  const key = `${network} ${path}`;
  const known = kept.get(key);
  if (known?.text === text) return known.bound;
  const bound = withAddressImports(text, parse(new SourceFile(text, path)).program, (request) => {
    const name = contractNameOf(request);
    const address = standardAddress(network, name) ?? predeployedAddress(network, name);
    return address ? { name, address } : undefined;
  });
  kept.set(key, { text, bound });
  return bound;
}
