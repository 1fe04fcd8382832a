import { DiagnosticList } from "../../frontend/diagnostics/diagnostic-list.ts";
import { SourceFile } from "../../frontend/source-file.ts";
import { parse } from "../../frontend/syntax/parser/parse.ts";
import type { Diagnostic } from "../../frontend/types/diagnostics/diagnostic.ts";
import { usesCrLf } from "../text/line-ends.ts";
import { printProgram } from "./constructs/declarations.ts";
import { findDifference } from "./difference.ts";
import { render } from "./layout/builders.ts";
import { TokenReader } from "./layout/token-reader.ts";

/** Gives diagnostics where the file does not parse, or where the result would not be the same program. */
export function format(file: SourceFile): { text: string } | { diagnostics: Diagnostic[] } {
  const text = file.text.replace(/\r\n/g, "\n");
  const source = new SourceFile(text, file.path);
  const parsed = parse(source);
  if (parsed.diagnostics.length > 0) return { diagnostics: parsed.diagnostics };
  const formatted = render(printProgram(new TokenReader(source.text, parsed.tokens), parsed.program));
  const difference = formatted === text ? undefined : findDifference({ ...parsed, text: source.text }, formatted);
  if (!difference) return { text: usesCrLf(file.text) ? formatted.replaceAll("\n", "\r\n") : formatted };
  const list = new DiagnosticList<"unformattable">(source);
  list.report("unformattable", difference.span, `the file is not formatted, because ${difference.reason}`, difference);
  return { diagnostics: list.items };
}
