import { type Command, type CommandEntry, helpOption, type Option } from "./command.ts";

export function overview(commands: readonly CommandEntry[]): string {
  return `cdc compiles Cadence to JavaScript and runs it.

Usage: cdc COMMAND [OPTION…]

Commands:
${columns(commands.map(({ name, summary }) => [name, summary]))}

Options:
${columns([optionRow(helpOption), optionRow({ name: "version", short: "v", help: "Show the version" })])}

\`cdc COMMAND --help\` tells more. Exit codes: 0 fine, 1 the Cadence failed, 2 the call was wrong.
`;
}

export function commandHelp(name: string, { usage, description, options }: Command): string {
  const listed = [...options, helpOption].filter(({ isUnlisted }) => !isUnlisted);
  return `Usage: cdc ${name} ${usage}\n\n${description}\n\nOptions:\n${columns(listed.map(optionRow))}\n`;
}

function optionRow({ name, otherName, short, value, help }: Option): [string, string] {
  return [
    `${short ? `-${short},` : "   "} --${name}${otherName ? `, --${otherName}` : ""}${value ? ` ${value}` : ""}`,
    help,
  ];
}

function columns(rows: readonly [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}
