import { expect, test } from "vitest";
import library from "#standard-library";
import { SourceFile } from "../../frontend/source-file.ts";
import { typeId } from "../../frontend/types/identifiers.ts";
import { standardContracts } from "../../network/genesis.ts";
import { checkDeclarations } from "./declarations.ts";
import { contractNameOf } from "./import-names.ts";
import { standardImport } from "./standard-imports.ts";

const imported = (name) => standardImport(name, undefined, "testing");

const described = ({ id, members = new Map(), nested = new Map() }) => ({
  id,
  members: [...members.values()]
    .filter(({ kind, access }) => kind !== "function" || access.kind !== "self")
    .map(({ type, access, container, ...rest }) => ({ ...rest, type: typeId(type), access: access.kind })),
  nested: Array.from(nested.values(), described),
});

test.for([...standardContracts.keys()])("the built declarations of %s give what its source gives", (name) => {
  const built = imported(name);
  const options = { location: built.location, resolveImport: (request) => imported(contractNameOf(request)) };
  const parsed = checkDeclarations(new SourceFile(library.contract(name).source, built.file.path), options, undefined);
  expect(built.diagnostics).toEqual([]);
  expect(described(built.types.get(name))).toEqual(described(parsed.types.get(name)));
});

test("what only the code imports is not checked", () => {
  const names = imported("FlowToken").imports.map(({ program }) => program.location.name);
  expect(names).toEqual(["FungibleToken"]);
});
