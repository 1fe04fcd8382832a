import { appendFileSync, readdirSync, readFileSync } from "node:fs";

/** Appends the licence of each package that esbuild has put into `file`. */
export function appendLicences(metafile, file, target = file) {
  const used = Object.entries(metafile.outputs[file].inputs).filter(([, { bytesInOutput }]) => bytesInOutput > 0);
  const folders = new Set(used.flatMap(([input]) => input.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []));
  for (const folder of folders) {
    const name = folder.split("node_modules/").at(-1);
    const licence = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    appendFileSync(target, `/*! ${name}\n\n${readFileSync(`${folder}/${licence}`, "utf8")}*/\n`);
  }
}
