// Puts a service behind its four ports. All are open at once, but only the code of REST is loaded by then.

import { createServer } from "node:net";
import { type Coverage, createAdmin } from "./admin/routes.ts";
import type { Guard } from "./http/guard.ts";
import { httpServer, type Listener, listen } from "./http/listen.ts";
import type { KnownAccount } from "./model/keys.ts";
import { createRest } from "./rest/routes.ts";
import type { Service } from "./service/service.ts";

export const LOOPBACK = "127.0.0.1";

export interface PortSettings {
  readonly host: string;
  /** 0 picks a free one. */
  readonly ports: Readonly<Record<keyof Addresses, number>>;
  readonly guard: Guard;
  /** For the wallet. The service account comes first. */
  readonly accounts: readonly KnownAccount[];
  readonly coverage?: Coverage | undefined;
}

export interface Addresses {
  /** The URL of the Access API over REST, for FCL's `accessNode.api`. */
  readonly rest: string;
  /** As `host:port`. */
  readonly grpc: string;
  /** The URL under which the emulator's admin routes are. */
  readonly admin: string;
  /** The URL of the wallet. FCL's `discovery.wallet` is this and `/fcl/authn`. */
  readonly wallet: string;
}

export interface OpenPorts {
  readonly addresses: Addresses;
  /** Leaves the service open. */
  close(): Promise<void>;
}

export async function openPorts(service: Service, settings: PortSettings): Promise<OpenPorts> {
  const { host, ports, guard, accounts, coverage } = settings;
  const rest = httpServer(createRest(service)).on("upgrade", async (request, connection, head) => {
    connection.on("error", () => connection.destroy());
    const { acceptSocket } = await import("./rest/sockets.ts");
    acceptSocket(service, request, connection, head);
  });
  const loadGrpc = atFirstUse(async () => (await import("./grpc/server.ts")).createGrpc(service));
  const grpc = createServer({ noDelay: true }, async (connection) => {
    connection.on("error", () => connection.destroy());
    const accept = await loadGrpc();
    if (!connection.destroyed) accept(connection);
  });
  const admin = httpServer(createAdmin(service, coverage), guard);
  const loadWallet = atFirstUse(async () =>
    (await import("./wallet/wallet.ts")).createWallet(service, guard, accounts),
  );
  const wallet = httpServer(async (request, response) => (await loadWallet())(request, response), guard);

  const listeners: Listener[] = [];
  const close = async () => void (await Promise.all(listeners.map((listener) => listener.close())));
  const open = async (...call: Parameters<typeof listen>) => {
    const listener = await listen(...call);
    listeners.push(listener);
    return listener.address;
  };
  try {
    const addresses = {
      rest: `http://${await open(rest, host, ports.rest, "REST")}`,
      grpc: await open(grpc, host, ports.grpc, "gRPC"),
      admin: `http://${await open(admin, host, ports.admin, "the admin routes")}`,
      wallet: `http://${await open(wallet, host, ports.wallet, "the wallet")}`,
    };
    return { addresses, close };
  } catch (error) {
    await close();
    throw error;
  }
}

function atFirstUse<Value>(load: () => Promise<Value>): () => Promise<Value> {
  let loaded: Promise<Value> | undefined;
  return () => (loaded ??= load());
}
