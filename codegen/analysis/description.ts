import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import { isLibrary } from "../../frontend/types/model.ts";
import type { CadenceModule } from "../../runtime-js/interface/runtime-interface.ts";

/** What a chain needs to know of a module before it links it. */
export type Description = Pick<CadenceModule, "kind" | "name" | "imports">;

export function contractsOf({ declarations }: Syntax.Program): Syntax.CompositeDeclaration[] {
  return declarations.filter((node) => node.kind === "Composite").filter(({ keyword }) => keyword === "contract");
}

/** Whether the program is one of those that `cadence-js/standard` holds. */
export function isStandard({ file }: CheckedProgram): boolean {
  return file.path.startsWith("cadence-js/standard/");
}

export function describeProgram({ syntax, location, imports: imported }: CheckedProgram): Description {
  const imports = imported.map(({ request: { origin }, program }) => ({
    name: contractsOf(program.syntax)[0]?.name.text ?? program.file.path,
    address: origin.kind === "address" ? origin.text : undefined,
  }));
  if (isLibrary(location)) return { kind: "library", name: location.name, imports };
  const [contract, ...otherContracts] = contractsOf(syntax);
  if (location.address) {
    const isSole = contract && otherContracts.length === 0;
    return isSole
      ? { kind: "contract", name: contract.name.text, imports }
      : { kind: "other", name: undefined, imports };
  }
  if (location.prefix.startsWith("t.")) {
    const isSole = syntax.declarations.filter(({ kind }) => kind === "Transaction").length === 1;
    return { kind: isSole ? "transaction" : "other", name: undefined, imports };
  }
  return { kind: "script", name: undefined, imports };
}
