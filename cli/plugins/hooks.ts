// The hook that `register.ts` gives to Node. It is synchronous, so it suits both `register` and `registerHooks`.
//
// `node --watch` watches what is imported. So a module imports each file that it was compiled from, as an empty module,
// and a program with errors fails only in one last import, after those.

import type { LoadHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { inlineMap } from "../../codegen/maps.ts";
import { kindOf } from "../files/read.ts";
import { CADENCE_FILE, loadModule, type Problem, reportOf } from "./load.ts";

const AS_INPUT = "?cadence-js-input";
const AS_REFUSED = "?cadence-js-refused";

export const load: LoadHook = (url, context, next) => {
  if (!url.startsWith("file:")) return next(url, context);
  const { pathname, search } = new URL(url);
  if (search === AS_INPUT) return { format: "module", source: "", shortCircuit: true };
  if (!CADENCE_FILE.test(pathname)) return next(url, context);
  const file = fileURLToPath(url);
  const { module, problems, inputs } = loadModule(file, process.cwd(), {});
  if (search === AS_REFUSED) throw errorOf(problems);
  if (module && problems.length > 0) process.emitWarning(reportOf(problems));
  const imports = inputs
    .filter((input) => input !== file && kindOf(input) === "file")
    .map((input) => importOf(input, AS_INPUT))
    .join("");
  const source = module ? module.code + imports + inlineMap(module.map) : imports + importOf(file, AS_REFUSED);
  return { format: "module", source, shortCircuit: true };
};

function importOf(file: string, query: string): string {
  return `import ${JSON.stringify(pathToFileURL(file).href + query)};\n`;
}

/** Its stack is the places of the problems: our own frames would only bury the report. */
function errorOf(problems: readonly Problem[]): Error {
  const error = new SyntaxError(reportOf(problems));
  const frames = problems.flatMap(({ place }) =>
    place ? `    at ${place.file}:${place.line}:${place.column + 1}` : [],
  );
  error.stack = [`${error.name}: ${error.message}`, ...frames].join("\n");
  return error;
}
