import { compare } from "../harness/comparison.js";
import { calls, kernels } from "../workloads/index.js";

export { columns, needs } from "../harness/comparison.js";

export const measure = (options) => compare([...kernels, ...calls], options);
