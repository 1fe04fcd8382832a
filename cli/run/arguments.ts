import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import type { ScriptOptions } from "../../runtime-js/chain/typed-modules.ts";
import { parseJson } from "../files/json.ts";
import { readText } from "../files/read.ts";
import type { Sources } from "../files/sources.ts";
import { UsageError } from "../shell/usage-error.ts";
import { readArgument } from "./literals.ts";
import { parametersOf } from "./signature.ts";

/** Literals can be read only once the program's parameters are known. */
export type Arguments = (program: CheckedProgram) => Pick<ScriptOptions, "args" | "jsonArgs">;

/** Absent where the call gives none. */
export function argumentsFrom(
  words: readonly string[],
  json: string | undefined,
  sources: Sources,
): Arguments | undefined {
  if (json === undefined) return words.length > 0 ? (program) => ({ args: readLiterals(words, program) }) : undefined;
  if (words.length > 0) throw new UsageError("give the arguments either as literals or with `--args-json`, not both");
  const jsonArgs = readJsonArguments(json, sources);
  return () => ({ jsonArgs });
}

/** Too many or too few words are passed on unread, so that the chain reports their count and not a literal. */
function readLiterals(words: readonly string[], program: CheckedProgram): readonly unknown[] {
  const parameters = parametersOf(program);
  if (parameters.length !== words.length) return words;
  return parameters.map((parameter, index) => readArgument(words[index] ?? "", parameter));
}

function readJsonArguments(given: string, sources: Sources): unknown[] {
  const path = given.startsWith("@") ? sources.pathOf(given.slice(1)) : undefined;
  const json = path
    ? parseJson(readText(sources.fileOf(path), path), path)
    : parseJson(given.replace(/^\uFEFF/, ""), "--args-json", "where the shell removes quotes, use `--args-json @FILE`");
  if (Array.isArray(json)) return json;
  throw new UsageError(
    "`--args-json` must be a list of JSON-Cadence values",
    'such as [{"type": "Int", "value": "1"}]',
  );
}
