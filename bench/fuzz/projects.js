// Each file in `planted/` is a whole project: a sentence about the fault, the sound text after `-`, the faulty text
// after `+`, and then the sound project's files, each under a line `== path`.

import { readdirSync, readFileSync } from "node:fs";

const folder = new URL("planted/", import.meta.url);

export const names = readdirSync(folder).map((file) => file.replace(/\.txt$/, ""));

export const TEST_FILE = "tests/main_test.cdc";

/** The texts of the files by their paths, for the sound project and for the faulty one. */
export function projectNamed(name) {
  const text = readFileSync(new URL(`${name}.txt`, folder), "utf8");
  const [heading, ...sections] = text.split(/^== (.+)\n/m);
  const marked = (mark) => heading.split("\n").flatMap((line) => (line.startsWith(mark) ? line.slice(2) : []));
  const [before, after] = ["-", "+"].map((mark) => marked(mark).join("\n"));
  const own = sections.flatMap((path, index) => (index % 2 === 0 ? [[path, sections[index + 1]]] : []));
  if (sections.join("").split(before).length !== 2) throw new Error(`${name}: the text to change must occur once`);
  const contracts = own.flatMap(([source]) => {
    const [, contract] = /^contracts\/(\w+)/.exec(source) ?? [];
    return contract ? [[contract, { source, aliases: { testing: "0000000000000007" } }]] : [];
  });
  const shared = {
    "flow.json": JSON.stringify({ contracts: Object.fromEntries(contracts) }),
    "tests/test_helpers.cdc": readFileSync(new URL("test_helpers.cdc", import.meta.url), "utf8"),
  };
  const changed = own.map(([path, source]) => [path, source.replace(before, () => after)]);
  return { sound: { ...shared, ...Object.fromEntries(own) }, faulty: { ...shared, ...Object.fromEntries(changed) } };
}
