import type { ImportRequest } from "../../frontend/checker/checked-program.ts";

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
