import type { ImportQuery, ResolvedImport } from "../../emulator/compiler/loader.ts";
import type { CadenceEvent, Chain } from "../../runtime-js/chain/chain.ts";

const READ_CODE = `access(all) fun main(address: Address, name: String): String? {
  return String.fromUTF8(getAccount(address).contracts.get(name: name)?.code ?? [])
}`;

/** The contracts that transactions have added or updated, which later files may import though no file holds them. */
export class AddedContracts {
  readonly #chain: Chain;
  /** The latest comes first. */
  readonly #added: { name: string; address: string; path: string }[] = [];

  constructor(chain: Chain) {
    this.#chain = chain;
  }

  note(events: readonly CadenceEvent[]): void {
    for (const { type, fields } of events) {
      if (type !== "flow.AccountContractAdded" && type !== "flow.AccountContractUpdated") continue;
      const [name, address] = [String(fields.contract), String(fields.address)];
      const earlier = this.#added.filter((each) => each.name === name && each.address === address).length;
      const version = earlier > 0 ? ` (version ${earlier + 1})` : "";
      this.#added.unshift({ name, address, path: `A.${address.slice(2)}.${name}${version}` });
    }
  }

  readonly resolve = (query: ImportQuery): ResolvedImport | undefined => {
    const found = this.#added.find(
      ({ name, address }) => name === query.name && address === (query.address ?? address),
    );
    const source = found && this.#chain.script(READ_CODE, { args: [found.address, found.name] }).value;
    return found && source ? { source: String(source), path: found.path, address: found.address } : undefined;
  };
}
