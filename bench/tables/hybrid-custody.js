import { compareSuite } from "../harness/suite.js";

export { columns } from "../harness/suite.js";

export const needs = ["hybrid-custody", "release"];

export const measure = ({ "hybrid-custody": checkout, release }) => compareSuite(checkout, "test", release);
