// Node runs this in its loader's thread, once `register.ts` has asked for it.

import type { LoadHook } from "node:module";
import { fileURLToPath } from "node:url";
import { inlineMap } from "../../codegen/maps.ts";
import { CADENCE_FILE, loadModule, reportOf } from "./load.ts";

export const load: LoadHook = (url, context, next) => {
  if (!url.startsWith("file:") || !CADENCE_FILE.test(new URL(url).pathname)) return next(url, context);
  const { module, problems } = loadModule(fileURLToPath(url), process.cwd(), {});
  if (!module) {
    const error = new SyntaxError(reportOf(problems));
    // Our own frames would only bury the report.
    error.stack = `${error.name}: ${error.message}`;
    throw error;
  }
  if (problems.length > 0) process.emitWarning(reportOf(problems));
  return { format: "module", source: module.code + inlineMap(module.map), shortCircuit: true };
};
