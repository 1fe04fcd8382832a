// Loads the script that holds a command, through the cache of compiled code. Each thread does so for itself.

import { isAscii } from "node:buffer";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Launch } from "../shell/command.ts";
import { CodeCache } from "./code-cache.ts";
import type * as OnDemand from "./on-demand.ts";

/** From the build: a hash of the scripts, and the `launch` of each command by its name. */
declare const BUILD: { readonly hash: string; readonly launches: readonly [string, Launch][] };

export class CommandScript {
  readonly launch: Launch;
  readonly cache = new CodeCache(__dirname, BUILD.hash, process.env);
  readonly #name: string;

  /** A word that is no command gets the script that holds them all. */
  constructor(word: string | undefined) {
    [this.#name, this.launch] = BUILD.launches.find(([name]) => name === word) ?? ["other", {}];
  }

  /** The build has wrapped it in a function. To do that here, or to decode it as UTF-8, would take milliseconds. */
  load<Exports>(): Exports {
    const file = join(__dirname, this.launch.isBundledApart ? `command-${this.#name}.cjs` : "commands.cjs");
    const bytes = readFileSync(file);
    // Each command runs other parts of a script, and so keeps its own code.
    const start = this.cache.run(this.#name, bytes.toString(isAscii(bytes) ? "latin1" : "utf8"), file);
    const onDemand: typeof OnDemand = {
      readOnDemand: (name) => this.#readOnDemand(name),
      loadEngine: () => require(join(__dirname, "evm/engine.js")),
    };
    const importMeta = {
      get url() {
        return process.getBuiltinModule("node:url").pathToFileURL(file).href;
      },
    };
    return start({}, (id: string) => (id === "./on-demand.ts" ? onDemand : require(id)), importMeta);
  }

  #readOnDemand(name: string) {
    const file = join(__dirname, "on-demand", `${name}.cjs`);
    const source = `(function (module) {${readFileSync(file, "utf8")}\nreturn module.exports;\n})`;
    return this.cache.run(`on-demand-${name}`, source, file)({});
  }
}
