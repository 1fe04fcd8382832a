// Follows a page as its reader does, in a project where the package is installed.
//
// - A `console` block holds commands, each after a `$`, and what they print.
// - Any other block is saved, if the sentence before it ends with a file's name and a colon.
// - A `diff` block changes that file.

import { spawnSync } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { CDC, installationWith } from "../../cli/test-support/installation.ts";

type Project = ReturnType<typeof installationWith>;

/** Gives each command with its exit code. */
export function follow(page: string): string[] {
  const project = installationWith({ "package.json": {} });
  const outcomes: string[] = [];
  for (const [, path, language, text = ""] of page.matchAll(/(?:`([\w./]+)`:\n\n)?^```(\w+)\n(.*?)^```/gms)) {
    if (language === "console") outcomes.push(...runSession(project, text));
    else if (path) project.write(path, language === "diff" ? patched(project.read(path), text) : text);
  }
  return outcomes;
}

function runSession(project: Project, session: string): string[] {
  const outcomes: string[] = [];
  for (const step of session.split(/^\$ /m).slice(1)) {
    const [command = "", ...shown] = step.split("\n");
    const [program, ...argv] = command.replace(/^npx cdc/, `node ${CDC}`).split(" ");
    expect(program, command).toBe("node");
    const { code, output } = runNode(project, argv);
    expect(withoutTimes(output), command).toBe(withoutTimes(shown.join("\n")));
    outcomes.push(`${command}: ${code}`);
  }
  return outcomes;
}

/** Both streams go to one file, which keeps them in the order that a terminal shows. */
function runNode({ root, read }: Project, argv: string[]): { code: number | null; output: string } {
  const file = openSync(join(root, "terminal.txt"), "w");
  const options = { cwd: root, env: { NO_COLOR: "1" }, timeout: 60_000 };
  const { status } = spawnSync(process.execPath, argv, { ...options, stdio: ["ignore", file, file] });
  closeSync(file);
  return { code: status, output: read("terminal.txt") };
}

function patched(text: string, diff: string): string {
  const without = (sign: string): string =>
    diff
      .split("\n")
      .filter((line) => !line.startsWith(sign))
      .map((line) => line.slice(1))
      .join("\n");
  const around = text.split(without("+"));
  expect(around, "the diff fits in exactly one place").toHaveLength(2);
  return around.join(without("-"));
}

function withoutTimes(output: string): string {
  return output.replace(/\([\d.]+ s\)/g, "(… s)");
}
