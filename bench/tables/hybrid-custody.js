import { readdirSync } from "node:fs";
import { compareSuite } from "../harness/suite.js";

export { columns } from "../harness/suite.js";

export const needs = ["hybrid-custody", "release"];

/** Its files have names that `cdc test` does not look for. */
export function measure({ "hybrid-custody": checkout, release }) {
  const names = readdirSync(`${checkout}/test`).filter((name) => name.endsWith("_tests.cdc"));
  return compareSuite(
    checkout,
    release,
    names.map((name) => `test/${name}`),
  );
}
