import type { Endpoint } from "../../server/grpc/client.ts";
import { isLoopback } from "../../server/http/guard.ts";
import type { Project } from "../project/project.ts";
import { UsageError } from "../shell/usage-error.ts";

const defaultHosts = new Map([
  ["emulator", "127.0.0.1:3569"],
  ["testing", "127.0.0.1:3569"],
  ["testnet", "access.devnet.nodes.onflow.org:9000"],
  ["mainnet", "access.mainnet.nodes.onflow.org:9000"],
]);

const TLS_PORT = 443;

/** A network that forks another has that one's node, unless it names its own. */
export function endpointOf(network: string, project: Project): Endpoint {
  const hostOf = (name = "") => project.hostOf(name) ?? defaultHosts.get(name);
  const host = hostOf(network) ?? hostOf(project.forkedBy(network));
  if (host === undefined) {
    throw new UsageError(`the network \`${network}\` has no host`, "give it one under `networks` in flow.json");
  }
  const [, name, port] = /^([\w.-]+|\[[\da-f:.]+\]):(\d+)$/i.exec(host) ?? [];
  if (!name || Number(port) < 1 || Number(port) > 0xffff) {
    const hint = "name the node's gRPC port, as in 127.0.0.1:3569";
    throw new UsageError(`the host of \`${network}\` must have the form host:port, not "${host}"`, hint);
  }
  return { host, usesTls: Number(port) === TLS_PORT, usesProxy: !isLoopback(name) };
}
