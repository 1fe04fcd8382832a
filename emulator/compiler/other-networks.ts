import { standardAddress } from "../../network/genesis.ts";
import { detailsOf } from "../../runtime-js/core/failure.ts";
import { networkNames } from "../../runtime-js/world/network.ts";

/** For the failure to find a standard contract at the address that it has on another network. */
export function otherNetworkHint(failure: object): string | undefined {
  const missing = detailsOf(failure, "contract-not-found");
  if (!missing || missing.isUpdate) return undefined;
  const { name, address } = missing;
  // The addresses of `flow test` are low ones, which users choose for their own contracts too.
  const network = networkNames.find((each) => each !== "testing" && standardAddress(each, name) === address);
  const remedy = `write \`import "${name}"\`, or create the chain with \`network: "${network}"\``;
  return network && `that is its address on another network: ${remedy}`;
}
