import { SourceFile } from "../../frontend/source-file.ts";
import { UsageError } from "../shell/usage-error.ts";

export class JsonError extends UsageError {
  readonly offset: number;

  constructor(message: string, hint: string | undefined, offset: number) {
    super(message, hint);
    this.offset = offset;
  }
}

/** `shown` names the text in the error. */
export function parseJson(text: string, shown: string, hint?: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const offset = validPrefixLength(text);
    const { line, column } = new SourceFile(text, shown).positionAt(offset);
    throw new JsonError(`${shown}:${line}:${column}: not valid JSON: ${causeAt(text, offset, error)}`, hint, offset);
  }
}

/** `JSON.parse` gives the position of only some errors, so this searches for the longest prefix of any valid JSON. */
function validPrefixLength(text: string): number {
  let [valid, faulty] = [0, text.length + 1];
  while (faulty - valid > 1) {
    const middle = Math.floor((valid + faulty) / 2);
    if (isValidPrefix(text.slice(0, middle))) valid = middle;
    else faulty = middle;
  }
  return valid;
}

function isValidPrefix(start: string): boolean {
  try {
    JSON.parse(start);
    return true;
  } catch (error) {
    const position = / JSON at position (\d+)/.exec(String(error))?.[1];
    return position ? Number(position) >= start.length : String(error).includes("Unexpected end of JSON");
  }
}

function causeAt(text: string, offset: number, { message }: SyntaxError): string {
  const [before, rest] = [text.slice(0, offset).trimEnd(), text.slice(offset)];
  if (rest === "") return before === "" ? "it is empty" : "it ends too early";
  if (before.endsWith(",") && /^[\]}]/.test(rest)) return "a comma cannot follow the last entry";
  if (/^\/[/*]/.test(rest)) return "it cannot hold comments";
  return message.replace(/(?: in JSON)? at position .*|, (?:\.\.\.)?".* is not valid JSON$/s, "");
}
