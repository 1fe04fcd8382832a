// Keeps `format.md` true to the formatter.

import { expect, test } from "vitest";
import { format } from "../editor/format/format.ts";
import { SourceFile } from "../frontend/source-file.ts";
import { codeBlocksOf, readPage } from "./support/page.ts";

test("the example is formatted as the page shows", () => {
  const [before, after] = codeBlocksOf(readPage("format.md"));
  expect(format(new SourceFile(before.text, "send.cdc"))).toEqual({ text: after.text });
});
