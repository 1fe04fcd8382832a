// The entry `cadence-js/esbuild`.

import type { PartialMessage, Plugin } from "esbuild";
import { inlineMap } from "../../codegen/maps.ts";
import { CADENCE_FILE, loadModule, type Problem } from "./load.ts";
import type { PluginOptions } from "./options.ts";

/** Lets esbuild import `.cdc` files. */
export default function cadence(options: PluginOptions = {}): Plugin {
  return {
    name: "cadence-js",
    setup(build) {
      const root = build.initialOptions.absWorkingDir ?? process.cwd();
      build.onLoad({ filter: CADENCE_FILE, namespace: "file" }, ({ path }) => {
        const { module, problems, inputs } = loadModule(path, root, options);
        return {
          contents: module ? module.code + inlineMap(module.map) : "",
          loader: "js",
          errors: problems.filter(({ severity }) => severity === "error").map(messageOf),
          warnings: problems.filter(({ severity }) => severity === "warning").map(messageOf),
          watchFiles: [...inputs],
        };
      });
    },
  };
}

function messageOf({ message, hint, place }: Problem): PartialMessage {
  const notes = hint ? [{ text: hint }] : [];
  if (!place) return { text: message, notes };
  // esbuild counts columns in bytes.
  const column = Buffer.byteLength(place.lineText.slice(0, place.column));
  const length = Buffer.byteLength(place.lineText.slice(place.column, place.column + place.length));
  return { text: message, notes, location: { ...place, column, length } };
}
