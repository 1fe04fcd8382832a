// A rewrite that names a contract must see to it that the file imports it.

import { standardAddress } from "../../../network/genesis.ts";
import { networkNames } from "../../../runtime-js/world/network.ts";
import type { TextEdit } from "../../text/edits.ts";
import type { CheckedDraft } from "./checked-draft.ts";
import { insert } from "./draft.ts";

/** No edit where the file knows the name already. A file that imports standard contracts by address goes on so. */
export function importOf(checked: CheckedDraft, contract: string): TextEdit[] {
  const imports = checked.all("Import");
  const isImported = imports.some(({ names }) => names.some(({ name }) => name.text === contract));
  const isInScope = [checked.program, ...checked.program.imports.map(({ program }) => program)].some(({ types }) =>
    types.has(contract),
  );
  if (isImported || isInScope || imports.some(({ origin }) => origin.text === contract)) return [];
  const network = networkNames.find((each) =>
    imports.some(({ names: [first], origin }) => first && standardAddress(each, first.name.text) === origin.text),
  );
  const address = network && standardAddress(network, contract);
  const text = address ? `import ${contract} from ${address}` : `import "${contract}"`;
  const [first] = imports;
  return [first ? insert(first.start, `${text}\n`) : insert(0, `${text}\n\n`)];
}
