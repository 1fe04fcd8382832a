export { nearestNames } from "../types/nearest-names.ts";
