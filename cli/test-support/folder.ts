// A temporary folder in which tests call `cdc`.

import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { main } from "../main.ts";
import type { Io } from "../shell/io.ts";

interface FolderOptions {
  readonly env?: Io["env"];
  readonly isTTY?: boolean;
  /** Relative to the folder. */
  readonly cwd?: string;
}

/** An object is saved as JSON. */
export function folderWith(files: Record<string, string | object>, { env = {}, isTTY, cwd = "." }: FolderOptions = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "cdc-")));
  onTestFinished(() => rmSync(root, { recursive: true }));
  function write(path: string, content: string | object): void {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    const isRaw = typeof content === "string" || content instanceof Uint8Array;
    writeFileSync(join(root, path), isRaw ? content : JSON.stringify(content));
  }
  for (const [path, content] of Object.entries(files)) write(path, content);
  async function cdc(...argv: string[]) {
    const written = { stdout: "", stderr: "" };
    const output = (name: keyof typeof written) => ({ isTTY, write: (text: string) => (written[name] += text) });
    const code = await main(argv, { cwd: join(root, cwd), env, stdout: output("stdout"), stderr: output("stderr") });
    return { code, ...written };
  }
  return { root, write, cdc, json: async (...argv: string[]) => JSON.parse((await cdc(...argv, "--json")).stdout) };
}

export function contract(name: string, members = "", imports = ""): string {
  return `${imports}\naccess(all) contract ${name} {\n${members}\n}\n`;
}

export function script(result: string, imports = "", parameters = ""): string {
  return `${imports}\naccess(all) fun main(${parameters}): AnyStruct {\n  return ${result}\n}\n`;
}
