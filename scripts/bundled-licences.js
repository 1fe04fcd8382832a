import { appendFileSync, readFileSync } from "node:fs";

/** Appends the licence of each package that esbuild has put into a file. */
export function appendLicences(metafile, file) {
  const used = Object.entries(metafile.outputs[file].inputs).filter(([, { bytesInOutput }]) => bytesInOutput > 0);
  const folders = new Set(used.flatMap(([input]) => input.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []));
  for (const folder of folders) {
    const name = folder.split("node_modules/").at(-1);
    appendFileSync(file, `/*! ${name}\n\n${readFileSync(`${folder}/LICENSE`, "utf8")}*/\n`);
  }
}
