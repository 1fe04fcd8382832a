import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compileSolidity } from "../../../scripts/compile-solidity.js";

test("the committed bytecode is what `npm run solidity` makes of its source", () => {
  for (const [path, text] of compileSolidity())
    expect(readFileSync(path, "utf8").replaceAll("\r", ""), path).toBe(text);
});
