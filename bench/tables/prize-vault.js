import { compareSuite } from "../harness/suite.js";

export { columns } from "../harness/suite.js";

export const needs = ["prize-vault", "release"];

export const measure = ({ "prize-vault": checkout, release }) => compareSuite(checkout, release);
