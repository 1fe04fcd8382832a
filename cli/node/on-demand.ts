import { createRequire } from "node:module";

/** Reads a file of `dist/on-demand/` by its name. `cdc` puts a reader here that goes through its cache of code. */
export const onDemand = {
  read: (name: string) => createRequire(import.meta.url)(`./on-demand/${name}.cjs`),
};
