import { SourceFile } from "../../frontend/source-file.ts";
import { parse } from "../../frontend/syntax/parser/parse.ts";
import { standardAddress } from "../../network/genesis.ts";
import type { NetworkName } from "../../runtime-js/world/network.ts";
import { contractNameOf } from "../compiler/import-names.ts";
import { predeployedAddress } from "./catalogue.ts";

/** Every test file has a chain of its own, and parsing is most of the work. By network and path. */
const kept = new Map<string, { readonly text: string; readonly bound: string }>();

/**
 * Flow's contracts import Flow's copies, whatever aliases the project gives to those names, and whichever network
 * the file was written for. Lines stay where they are.
 *
 *     import "FungibleToken"   →   import FungibleToken from 0x0000000000000002
 */
export function bindImports(text: string, path: string, network: NetworkName): string {
  const key = `${network} ${path}`;
  const known = kept.get(key);
  if (known?.text === text) return known.bound;
  const imports = parse(new SourceFile(text, path)).program.declarations.filter((node) => node.kind === "Import");
  let bound = text;
  for (const { origin, names } of imports.reverse()) {
    const name = contractNameOf({ origin, name: names[0]?.name.text });
    const address = standardAddress(network, name) ?? predeployedAddress(network, name);
    if (!address) continue;
    const replacement = names.length > 0 ? address : `${name} from ${address}`;
    bound = bound.slice(0, origin.start) + replacement + bound.slice(origin.end);
  }
  kept.set(key, { text, bound });
  return bound;
}
