import { expect, test } from "vitest";
import { readPage } from "./support/page.ts";
import { follow } from "./support/walkthrough.ts";

test("the README's example prints what the page shows", () => {
  expect(follow(readPage("../README.md"))).toEqual([
    "npx cdc run sell.cdc 3: 1",
    "node --import cadence-js/register main.mjs: 0",
  ]);
});
