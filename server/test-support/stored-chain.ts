// For tests of state on disk: a service without ports over a folder that lasts as long as the test.

import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { type ChainSettings, createNetworkWorld } from "../execution/genesis.ts";
import { publicKeyOf, sharedPrivateKey } from "../model/keys.ts";
import { Service } from "../service/service.ts";
import { defaultSettings, type ServiceSettings } from "../service/settings.ts";
import { openStore } from "../storage/open.ts";

export const chainSettings: ChainSettings = {
  network: "emulator",
  storageLimit: false,
  seed: 0,
  serviceKey: publicKeyOf(sharedPrivateKey),
};

interface Options {
  readonly chain?: Partial<ChainSettings>;
  readonly service?: Partial<ServiceSettings>;
  readonly acceptReplay?: boolean;
}

/** A folder that does not exist yet. */
export function newFolder(): string {
  const parent = mkdtempSync(join(tmpdir(), "cadence-storage-"));
  onTestFinished(() => rmSync(parent, { recursive: true, force: true }));
  return join(parent, "flowdb");
}

/** What `kill -9` would leave of an open folder just now. */
export function copyOf(folder: string): string {
  const copy = newFolder();
  cpSync(folder, copy, { recursive: true });
  return copy;
}

export function filesIn(folder: string): Record<string, string> {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const files = names.filter((name) => statSync(join(folder, name)).isFile());
  return Object.fromEntries(files.map((name) => [name, readFileSync(join(folder, name), "latin1")]));
}

export async function openService(folder: string, { chain, service: settings, acceptReplay }: Options = {}) {
  const warnings: string[] = [];
  const warn = (message: string) => warnings.push(message);
  const store = await openStore(folder, { ...chainSettings, ...chain }, createNetworkWorld, { acceptReplay, warn });
  const service = new Service(store, { ...defaultSettings, ...settings });
  onTestFinished(() => service.close());
  return { service, store, warnings };
}
