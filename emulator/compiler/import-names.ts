import type { ImportRequest } from "../../frontend/checker/checked-program.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";

/**
 * The contract that an import asks for: `X` in `import X from 0x01`, `import X from "./Any.cdc"`, `import "X"`,
 * `import "./X.cdc"` and `import X`.
 */
export function contractNameOf({ origin, name }: ImportRequest): string {
  return name ?? origin.text.replace(/^.*[/\\]/, "").replace(/\.cdc$/, "");
}

export function addressOf({ origin }: ImportRequest): string | undefined {
  return origin.kind === "address" ? origin.text : undefined;
}

/**
 * Writes into each import the contract that `find` gives for it, if any. Lines stay where they are.
 *
 *     import "FungibleToken"   →   import FungibleToken from 0x0000000000000002
 */
export function withAddressImports(
  text: string,
  { declarations }: Syntax.Program,
  find: (request: ImportRequest) => { readonly name: string; readonly address: string } | undefined,
): string {
  let bound = text;
  for (const { origin, names } of declarations.filter((node) => node.kind === "Import").reverse()) {
    const found = find({ origin, name: names[0]?.name.text });
    if (!found) continue;
    // In `flow.json`, a contract may have a second name.
    const isRenamed = origin.kind === "string" && /^\w+$/.test(origin.text) && origin.text !== found.name;
    const imported = isRenamed ? `${found.name} as ${origin.text}` : found.name;
    const replacement = names.length > 0 ? found.address : `${imported} from ${found.address}`;
    bound = bound.slice(0, origin.start) + replacement + bound.slice(origin.end);
  }
  return bound;
}
