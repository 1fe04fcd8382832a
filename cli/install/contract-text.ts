// A contract as a node gives it, and as `imports/` holds it.

import { createHash } from "node:crypto";
import { SourceFile } from "../../frontend/source-file.ts";
import { parse } from "../../frontend/syntax/parser/parse.ts";
import { InstallError } from "./install-error.ts";

export interface AddressImport {
  /** What the importing contract calls it. */
  readonly name: string;
  readonly contract: string;
  readonly address: string;
}

const ADDRESS_IMPORT = /import +(?:\w+ +as +)?(\w+) +from +0x[\da-fA-F]+/.source.replaceAll(" ", "[ \\t\\n\\f\\r]");

/**
 * `import A from 0x01` becomes `import "A"`, and `import A as B from 0x01` becomes `import "B"`. Recorded hashes depend
 * on every byte, so this goes by the text as Flow does: it changes comments too, and leaves `import A, B from 0x01`.
 */
export function withImportsByName(code: Buffer): Buffer {
  return Buffer.from(code.toString("latin1").replace(new RegExp(ADDRESS_IMPORT, "g"), 'import "$1"'), "latin1");
}

export function hashOf(code: Buffer): string {
  return createHash("sha256").update(code).digest("hex");
}

/** `shown` names the contract in an error. */
export function addressImportsOf(code: Buffer, shown: string): AddressImport[] {
  const { program, diagnostics } = parse(new SourceFile(code.toString(), shown));
  const fault = diagnostics.find(({ severity }) => severity === "error");
  if (fault) throw new InstallError(`${shown} is not valid Cadence 1.0: ${fault.message}`);
  return program.declarations.flatMap((declaration) => {
    if (declaration.kind !== "Import" || declaration.origin.kind !== "address") return [];
    const address = declaration.origin.text;
    return declaration.names.map(({ name, alias }) => ({ name: (alias ?? name).text, contract: name.text, address }));
  });
}
