// What a test file declares, read from its syntax alone, so that a file with errors has an answer too.

import { basename } from "node:path";
import { SourceFile } from "../../../frontend/source-file.ts";
import { parse } from "../../../frontend/syntax/parser/parse.ts";
import type { Source } from "../../../testing/host.ts";
import { functionNamesOf, isTestName } from "../../../testing/runner/file-rules.ts";

export function functionNamesIn({ text, path }: Source): string[] {
  return functionNamesOf(parse(new SourceFile(text, path)).program);
}

export function testNamesIn(source: Source): string[] {
  return functionNamesIn(source).filter(isTestName);
}

/** A helper's functions are called from other files, so they are not expected to run by themselves. */
export function isHelper(path: string): boolean {
  return /helper/i.test(basename(path));
}
