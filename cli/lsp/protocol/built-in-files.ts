// A definition in a standard contract needs a file that any editor can open. It is written when it is first asked for.

import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, renameSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { kindOf, reasonOf } from "../../files/read.ts";
import { usersCacheFolder } from "../../node/code-cache.ts";
import type { Io } from "../../shell/io.ts";

const READ_ONLY = 0o444;

export class BuiltInFiles {
  readonly #cache: string | undefined;
  #temporary: string | undefined;

  constructor(env: Io["env"]) {
    this.#cache = usersCacheFolder(env);
  }

  /** The hash in its path keeps the texts of two releases apart. */
  fileFor(path: string, text: string): string {
    const hash = createHash("sha256").update(text).digest("hex").slice(0, 12);
    const within = (folder: string) => write(join(folder, "cadence-js", `source-${hash}`, path), text);
    try {
      if (this.#cache) return within(this.#cache);
    } catch (error) {
      reasonOf(error);
    }
    this.#temporary ??= mkdtempSync(join(tmpdir(), "cdc-"));
    return within(this.#temporary);
  }

  /** Also knows the files that an earlier server has written, which an editor may have kept open. */
  pathOf(file: string): string | undefined {
    return /\/cadence-js\/source-[\da-f]{12}\/(cadence-js\/\w+\/\w+\.cdc)$/.exec(file.replaceAll("\\", "/"))?.[1];
  }
}

function write(file: string, text: string): string {
  if (kindOf(file)) return file;
  const draft = `${file}.${process.pid}`;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(draft, text, { mode: READ_ONLY });
  renameSync(draft, file);
  return file;
}
