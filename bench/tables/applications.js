import { compare } from "../harness/comparison.js";
import { applications } from "../workloads/index.js";

export { columns, needs } from "../harness/comparison.js";

export const measure = (options) => compare(applications, options);
