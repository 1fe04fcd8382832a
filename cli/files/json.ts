import { SourceFile } from "../../frontend/source-file.ts";
import { UsageError } from "../shell/usage-error.ts";

/** `shown` names the text in the error, which has the line where the engine tells the place. */
export function parseJson(text: string, shown: string, hint?: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const [, cause = error.message, offset] = /^(.*?)(?: in JSON)? at position (\d+)/s.exec(error.message) ?? [];
    const position = offset && new SourceFile(text, shown).positionAt(Number(offset));
    const place = position ? `${shown}:${position.line}:${position.column}` : shown;
    throw new UsageError(`${place}: not valid JSON: ${cause.replace(/\s+/g, " ")}`, hint);
  }
}
