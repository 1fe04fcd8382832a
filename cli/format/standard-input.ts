// `cdc fmt -`, for editors and scripts that hand over a text and take the result.

import { buffer } from "node:stream/consumers";
import { format } from "../../editor/format/format.ts";
import { SourceFile } from "../../frontend/source-file.ts";
import { decode } from "../files/decode.ts";
import { SAVE_AS_UTF8 } from "../files/read.ts";
import { withMarksOf } from "../files/rewrite.ts";
import { renderDiagnostics } from "../reporting/diagnostics.ts";
import { exitCodes } from "../shell/command.ts";
import type { Io } from "../shell/io.ts";
import { styleOf } from "../shell/style.ts";
import { UsageError } from "../shell/usage-error.ts";

export const STANDARD_INPUT = "-";
const SHOWN = "standard input";

export async function formatStandardInput(io: Io, onlyChecks: boolean): Promise<number> {
  const bytes = await buffer(process.stdin);
  const { text, fault } = decode(bytes);
  if (fault) throw new UsageError(`${SHOWN} is not valid Unicode: ${fault.cause}`, SAVE_AS_UTF8);
  const result = format(new SourceFile(text, SHOWN));
  if ("diagnostics" in result) {
    io.stderr.write(renderDiagnostics(result.diagnostics, () => text, styleOf(io, io.stderr)));
    return exitCodes.cadenceFailed;
  }
  if (onlyChecks) return result.text === text ? exitCodes.fine : exitCodes.cadenceFailed;
  io.stdout.write(withMarksOf(bytes.toString(), result.text));
  return exitCodes.fine;
}
