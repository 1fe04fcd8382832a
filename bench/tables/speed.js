import { compare } from "../comparison.js";
import { calls, kernels } from "../workloads/index.js";

export { columns } from "../comparison.js";

export const measure = ({ reference }) => compare([...kernels, ...calls], reference);
