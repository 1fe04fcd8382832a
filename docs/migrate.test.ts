// Keeps `migrate.md` true to the command.

import { expect, test } from "vitest";
import { migrationAdvice } from "../editor/migrate/project/advice.ts";
import { readPage, rowsOf } from "./support/page.ts";
import { follow } from "./support/walkthrough.ts";

const page = readPage("migrate.md");

test("the example prints what the page shows", () => {
  expect(follow(page)).toEqual(["npx cdc fmt --migrate: 0"]);
});

test("every warning is described", () => {
  const described = rowsOf(page, "Warning").map(([code]) => code.replaceAll("`", ""));
  expect(described.toSorted()).toEqual(Object.keys(migrationAdvice).toSorted());
});
