// The entry `cadence-js/vite`, which also serves Vitest.

import { resolve } from "node:path";
import { withCoverageHints } from "../../codegen/coverage/hints.ts";
import { kindOf } from "../files/read.ts";
import { CADENCE_FILE, loadModule, reportOf } from "./load.ts";
import type { PluginOptions } from "./options.ts";

// The part of Vite's types that is used here, so that the package needs no Vite and suits any version of it.
interface Context {
  addWatchFile(file: string): void;
  warn(message: string): void;
  error(error: { message: string; id?: string; loc?: { file: string; line: number; column: number } }): never;
}

interface Watcher {
  on(event: "add" | "change", listener: (file: string) => void): unknown;
  emit(event: "change", file: string): unknown;
}

interface Plugin {
  name: string;
  enforce: "pre";
  configResolved(config: { root: string; command: string }): void;
  configureServer(server: { watcher: Watcher }): void;
  configureVitest(context: { vitest: { config: { coverage: { enabled: boolean } } } }): void;
  load(this: Context, id: string): { code: string; map: string } | undefined;
}

/** Lets Vite and Vitest import `.cdc` files. */
export default function cadence(options: PluginOptions = {}): Plugin {
  let root = process.cwd();
  let cwd = root;
  let countsCoverage = false;
  /** Vite forgets what a module depends on when it fails to load, so the inputs of each such file are kept here. */
  const refused = new Map<string, readonly string[]>();
  return {
    name: "cadence-js",
    enforce: "pre",
    configResolved(config) {
      root = config.root;
      // Vitest looks for the files of a stack from the working folder. A build must not depend on that.
      cwd = config.command === "build" ? root : process.cwd();
    },
    configureServer({ watcher }) {
      const retryAfter = (changed: string): void => {
        for (const [file, inputs] of refused) {
          if (!inputs.includes(resolve(changed))) continue;
          refused.delete(file);
          if (file !== resolve(changed)) watcher.emit("change", file);
        }
      };
      watcher.on("add", retryAfter);
      watcher.on("change", retryAfter);
    },
    configureVitest({ vitest }) {
      countsCoverage = vitest.config.coverage.enabled;
    },
    load(id) {
      const [path = "", query = ""] = id.split("?");
      if (!CADENCE_FILE.test(path) || id.startsWith("\0") || /(^|&)(raw|url)(&|$)/.test(query)) return undefined;
      const file = resolve(path);
      const { module, problems, inputs } = loadModule(file, root, options, cwd);
      // Vite takes a watched file for an import, which must exist.
      for (const input of inputs) if (input !== file && kindOf(input) === "file") this.addWatchFile(input);
      if (!module) {
        refused.set(file, inputs);
        const place = problems.find(({ severity }) => severity === "error")?.place;
        const where = place && { id: place.file, loc: { file: place.file, line: place.line, column: place.column } };
        return this.error({ message: reportOf(problems), ...where });
      }
      if (problems.length > 0) this.warn(reportOf(problems));
      return countsCoverage ? { ...module, code: withCoverageHints(module.code) } : module;
    },
  };
}
