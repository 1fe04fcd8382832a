import { compare } from "../comparison.js";
import { applications } from "../workloads/index.js";

export { columns } from "../comparison.js";

export const measure = ({ reference }) => compare(applications, reference);
