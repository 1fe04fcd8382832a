// One large program of varied contracts: those of the workloads and Flow's token standards, copied under new names.

import { readFileSync } from "node:fs";
import { source } from "./steps.js";

const standard = (name) => readFileSync(new URL(`../../network/contracts/${name}.cdc`, import.meta.url), "utf8");

const contracts = [
  ...["ViewResolver", "Burner", "FungibleToken", "NonFungibleToken", "MetadataViews"].map(standard),
  ...["FungibleTokenMetadataViews", "FungibleTokenSwitchboard"].map(standard),
  ...["market/Asset", "market/Market", "exchange/Exchange", "voting/Election", "codec/Codec"].map(source),
  ...["marketplace/Collectibles", "marketplace/Gallery"].map(source),
];

/** Only code counts. */
const lines = contracts.flatMap((text) => text.split("\n")).filter((line) => !/^\s*($|\/\/|import )/.test(line));
const names = contracts.map((text) => /^access\(all\) contract (?:interface )?(\w+)/m.exec(text)[1]);
const anyName = new RegExp(`\\b(${names.join("|")})\\b`, "g");

export const LINES_PER_COPY = lines.length;

export function corpus(copies) {
  return Array.from({ length: copies }, (_, copy) => lines.join("\n").replace(anyName, `$1_${copy}`)).join("\n");
}
