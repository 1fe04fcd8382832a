// Helpers for the checker's tests.

import { SourceFile } from "../../source-file.ts";
import type { CheckedProgram, CheckOptions } from "../checked-program.ts";
import { checkProgram } from "./check-program.ts";

export interface Setting {
  readonly kind?: "script" | "transaction" | "contract";
  /** Sources by name. `import A from 0x1` and `import "A"` both find `A`. */
  readonly imports?: Readonly<Record<string, string>>;
}

const locations = {
  script: { prefix: "s.0" },
  transaction: { prefix: "t.0" },
  contract: { prefix: "A.0000000000000002", address: "0x0000000000000002", name: "Main" },
} as const;

/** To keep cases short, `+` before a declaration's keyword stands for `access(all)`. */
function expand(source: string): SourceFile {
  const keywords = /\+(?=(?:view|fun|let|var|struct|resource|contract|event|enum|case|attachment|entitlement)\b)/g;
  return new SourceFile(source.replace(keywords, "access(all) "), "test.cdc");
}

export function check(source: string, { kind = "script", imports = {} }: Setting = {}): CheckedProgram {
  const resolveImport: CheckOptions["resolveImport"] = ({ origin, name }) => {
    const isDeployed = origin.kind === "address";
    const wanted = isDeployed ? (name ?? "") : origin.text;
    const text = imports[wanted];
    if (text === undefined) return { failure: "not-found", message: `there is no ${wanted}` };
    const location = isDeployed
      ? { prefix: `A.${origin.text.slice(2)}`, address: origin.text, name: wanted }
      : { prefix: `S.${wanted}` };
    return checkProgram(expand(text), { location, resolveImport });
  };
  return checkProgram(expand(source), { location: locations[kind], resolveImport });
}

/** Each error as `line: code`. */
export function errorsIn(source: string, setting?: Setting): string[] {
  return check(source, setting).diagnostics.map(({ start, code }) => `${start.line}: ${code}`);
}
