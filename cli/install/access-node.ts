import { AccessClient, type Endpoint, NodeError } from "../../server/grpc/client.ts";
import { InstallError } from "./install-error.ts";

export interface AccountCode {
  readonly contracts: ReadonlyMap<string, Buffer>;
  /** Of the block that was read. */
  readonly height: number;
}

/** The node of one network. It asks nothing twice, so all that is read at "the latest block" is read at the same one. */
export class AccessNode {
  readonly #client: AccessClient;
  readonly #network: string;
  readonly #host: string;
  readonly #accounts = new Map<string, AccountCode>();
  #latestHeight: number | undefined;
  #oldestHeight: number | undefined;

  constructor(network: string, endpoint: Endpoint) {
    this.#client = new AccessClient(endpoint);
    this.#network = network;
    this.#host = endpoint.host;
  }

  /** Reads the latest block where there is no `height`, or where the node no longer has it. */
  async read(address: string, height: number | undefined): Promise<AccountCode> {
    try {
      const pinned = height === undefined ? undefined : await this.#readIfKept(address, height);
      if (pinned) return pinned;
      this.#latestHeight ??= await this.#client.latestHeight();
      return await this.#readAt(address, this.#latestHeight);
    } catch (error) {
      if (!(error instanceof NodeError)) throw error;
      const node = `${this.#network} at ${this.#host}`;
      if (error.isRefusal) throw new InstallError(`cannot read account ${address} on ${node}: ${error.message}`);
      const hint = "check that the node runs, and that `networks` in flow.json names its gRPC port";
      throw new InstallError(`no answer from ${node}: ${error.message}`, hint);
    }
  }

  close(): void {
    this.#client.close();
  }

  /** Nodes do not agree on the status for a block that they lack, so any refusal counts as that. */
  async #readIfKept(address: string, height: number): Promise<AccountCode | undefined> {
    this.#oldestHeight ??= (await unlessRefused(this.#client.oldestHeight())) ?? 0;
    return height < this.#oldestHeight ? undefined : unlessRefused(this.#readAt(address, height));
  }

  async #readAt(address: string, height: number): Promise<AccountCode> {
    const key = `${address} ${height}`;
    const account = this.#accounts.get(key) ?? { contracts: await this.#client.contractsAt(address, height), height };
    this.#accounts.set(key, account);
    return account;
  }
}

async function unlessRefused<Answer>(answer: Promise<Answer>): Promise<Answer | undefined> {
  try {
    return await answer;
  } catch (error) {
    if (error instanceof NodeError && error.isRefusal) return undefined;
    throw error;
  }
}
