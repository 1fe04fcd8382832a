// The entry `cadence-js/vite`, which also serves Vitest.

import { kindOf } from "../files/read.ts";
import { CADENCE_FILE, loadModule, reportOf } from "./load.ts";
import type { PluginOptions } from "./options.ts";

// The part of Vite's types that is used here, so that the package needs no Vite and suits any version of it.
interface Context {
  addWatchFile(file: string): void;
  warn(message: string): void;
  error(error: { message: string; id?: string; loc?: { file: string; line: number; column: number } }): never;
}

interface Plugin {
  name: string;
  enforce: "pre";
  configResolved(config: { root: string; command: string }): void;
  load(this: Context, id: string): { code: string; map: string } | undefined;
}

/** Lets Vite and Vitest import `.cdc` files. */
export default function cadence(options: PluginOptions = {}): Plugin {
  let root = process.cwd();
  let cwd = root;
  return {
    name: "cadence-js",
    enforce: "pre",
    configResolved(config) {
      root = config.root;
      // Vitest looks for the files of a stack from the working folder. A build must not depend on that.
      cwd = config.command === "build" ? root : process.cwd();
    },
    load(id) {
      const [file = "", query = ""] = id.split("?");
      if (!CADENCE_FILE.test(file) || id.startsWith("\0") || /(^|&)(raw|url)(&|$)/.test(query)) return undefined;
      const { module, problems, inputs } = loadModule(file, root, options, cwd);
      // Vite takes a watched file for an import, which must exist.
      for (const input of inputs) if (input !== file && kindOf(input) === "file") this.addWatchFile(input);
      if (!module) {
        const place = problems.find(({ severity }) => severity === "error")?.place;
        const where = place && { id: place.file, loc: { file: place.file, line: place.line, column: place.column } };
        return this.error({ message: reportOf(problems), ...where });
      }
      if (problems.length > 0) this.warn(reportOf(problems));
      return module;
    },
  };
}
