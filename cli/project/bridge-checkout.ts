// Where a checkout of onflow/flow-evm-bridge keeps what the bridge is made of.

import { join } from "node:path";
import type { BridgeParts } from "../../emulator/predeployed/supplies.ts";
import { parseJson } from "../files/json.ts";
import { kindOf, readText } from "../files/read.ts";
import type { Sources } from "../files/sources.ts";
import { UsageError } from "../shell/usage-error.ts";
import { Setting } from "./setting.ts";

const CONTRACT_FOLDERS = ["cadence/contracts/bridge", "cadence/contracts/bridge/interfaces", "cadence/contracts/utils"];
const MAIN_CONTRACT = "cadence/contracts/bridge/FlowEVMBridge.cdc";
/** Only the bridge's own tests hold the bytecode of WFLOW. */
const TEST_HELPERS = "cadence/tests/test_helpers.cdc";

const HOW_TO_CLONE = "`git clone https://github.com/onflow/flow-evm-bridge` makes one";

export function checkoutIn(folder: string, sources: Sources): BridgeCheckout | undefined {
  return kindOf(join(folder, MAIN_CONTRACT)) === "file" ? new BridgeCheckout(folder, sources) : undefined;
}

/** For the value of `--bridge`. */
export function requireCheckout(path: string, sources: Sources): BridgeCheckout {
  const folder = sources.fileOf(path);
  const checkout = checkoutIn(folder, sources);
  if (checkout) return checkout;
  const problem = kindOf(folder) === "folder" ? `${path} has no ${MAIN_CONTRACT}` : `there is no folder ${path}`;
  throw new UsageError(`\`--bridge\` needs a checkout of onflow/flow-evm-bridge, but ${problem}`, HOW_TO_CLONE);
}

export class BridgeCheckout {
  readonly #folder: string;
  readonly #sources: Sources;

  constructor(folder: string, sources: Sources) {
    this.#folder = folder;
    this.#sources = sources;
  }

  /** The absolute paths at which it may have the contract. */
  placesOf(name: string): string[] {
    return CONTRACT_FOLDERS.map((folder) => join(this.#folder, folder, `${name}.cdc`));
  }

  /** Throws `UsageError` where one is missing or malformed. The files that it reads are added to `inputs`. */
  parts(inputs: Set<string>): BridgeParts {
    const read = (name: string): { text: string; path: string } => {
      const file = join(this.#folder, name);
      const path = this.#sources.pathOf(file);
      inputs.add(file);
      return { text: readText(file, path), path };
    };
    // Each such file holds the arguments of a transaction, as JSON-Cadence.
    const argument = (name: string, index: number): Setting => {
      const { text, path } = read(`cadence/args/${name}.json`);
      const list = new Setting(parseJson(text, path), path);
      return (list.items()[index] ?? list.refuse(`must be a list of more than ${index} arguments`)).field("value");
    };
    const bytecode = (name: string) => hexIn(argument(`deploy-${name}-args`, 0));
    // `flow test` takes the emulator's too, though they import from addresses that its own chain lacks.
    const template = (name: string) => {
      const chunks = argument(`bridged-${name}-code-chunks-args-emulator`, 1).items();
      return chunks.map((chunk) => hexIn(chunk.field("value")));
    };
    return {
      bytecode: {
        factory: bytecode("factory"),
        registry: bytecode("deployment-registry"),
        erc20Deployer: bytecode("erc20-deployer"),
        erc721Deployer: bytecode("erc721-deployer"),
        wflow: wflowIn(read(TEST_HELPERS)),
      },
      templates: { bridgedToken: template("token"), bridgedNFT: template("nft") },
    };
  }
}

function hexIn(setting: Setting): string {
  const text = setting.text();
  return text.length % 2 === 0 && /^[\da-f]*$/i.test(text) ? text : setting.refuse("must be bytes in hexadecimal");
}

function wflowIn({ text, path }: { text: string; path: string }): string {
  const [, code] = /\blet\s+\w*wflow\w*bytecode\b[^="]*=\s*"([\da-f]+)"/i.exec(text) ?? [];
  if (code) return code;
  throw new UsageError(`${path} does not hold the bytecode of WFLOW`);
}
