/** The codes that only the commands report. */
export const commandCodes = {
  install: "`cdc install` could not get a dependency as `flow.json` describes it. No file was changed.",
  "invalid-encoding": "A file is not valid Unicode.",
  unformattable: "`cdc fmt` has left a file as it is, because the result would not have been the same program.",
  "unmutated-failure": "`cdc mutate` has stopped, because the tests fail without any mutant.",
  "unportable-encoding":
    "A warning: the file has a byte-order mark, is UTF-16 or ends lines with CR alone, which Flow cannot read.",
  usage: "The call, `flow.json` or a file of arguments is wrong. The exit code is 2.",
} as const;

export type CommandCode = keyof typeof commandCodes;
