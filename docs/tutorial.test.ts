import { expect, test } from "vitest";
import { readPage } from "./support/page.ts";
import { follow } from "./support/walkthrough.ts";

test("each command of the tutorial prints what the page shows", () => {
  expect(follow(readPage("tutorial.md"))).toEqual([
    "npx cdc check: 0",
    "npx cdc check: 1",
    "npx cdc run claim.cdc seats_left.cdc: 0",
    "npx cdc test: 1",
    "npx cdc test --cover: 0",
    "node --import cadence-js/register main.mjs: 0",
  ]);
});
