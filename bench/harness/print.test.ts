import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { inFolder } from "./command.js";
import { formatTable, writeTable } from "./print.js";

test("a table takes the place of the last one under its mark, and of nothing else", () =>
  inFolder((folder) => {
    const page = join(folder, "page.md");
    const rest = "\nText.\n\n<!-- table: two -->\n\n| other |\n";
    writeFileSync(page, `<!-- table: one -->\n${rest}`);
    for (const time of [1, 12.345]) writeTable(page, "one", formatTable(["What", "ms"], [["it", time]]));
    expect(readFileSync(page, "utf8")).toBe(
      `<!-- table: one -->\n\n| What |   ms |\n| ---- | ---: |\n| it   | 12.3 |\n${rest}`,
    );
  }));
