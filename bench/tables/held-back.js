import { compare } from "../harness/comparison.js";
import { heldBack } from "../workloads/held-back/index.js";

export { columns, needs } from "../harness/comparison.js";

export const measure = (options) => compare(heldBack, options);
