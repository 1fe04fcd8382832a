export { isRemovable, validateUpdate } from "./validate-update.ts";
