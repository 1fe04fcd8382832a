import { join } from "node:path";
import type * as Syntax from "../../../frontend/syntax/tree.ts";
import type { Reader } from "../../files/read.ts";
import { Locator } from "../../project/locator.ts";
import { Project } from "../../project/project.ts";
import type { Io } from "../../shell/io.ts";
import { UsageError } from "../../shell/usage-error.ts";
import { type Files, orUsageError } from "./files.ts";

export interface ProjectSettings {
  readonly env: Io["env"];
  /** As `--network` names it. */
  readonly network: string | undefined;
  readonly files: Files;
  syntaxOf(file: string): Syntax.Program;
}

/** A project as `cdc check` would open it in `root`. It holds until a file's imports or the disk change. */
export class OpenProject {
  readonly root: string;
  readonly project: Project;
  readonly network: string;
  readonly locator: Locator;
  /** The text of `flow.json` that was used. Where the present one is refused, it is an earlier one. */
  readonly configuration: string | undefined;
  /** What has kept the present `flow.json`, or the chosen network, from being used. */
  readonly faults: UsageError[] = [];

  /** `named` are the files among which an import finds a contract that `flow.json` does not list. */
  constructor(root: string, named: readonly string[], settings: ProjectSettings, earlierConfiguration = "{}") {
    const { env, files } = settings;
    const path = join(root, "flow.json");
    const present = orUsageError(() => new Project({ cwd: root, env, reader: files }));
    const isRefused = present instanceof UsageError;
    if (isRefused) this.faults.push(present);
    this.root = root;
    this.configuration = isRefused ? earlierConfiguration : files.textOf(path);
    this.project = isRefused
      ? new Project({ cwd: root, env, reader: withText(files, path, earlierConfiguration) })
      : present;
    const { sources } = this.project;
    const readable = named.filter((file) => files.textOf(file) !== undefined).map((file) => sources.read(file));
    const locatorOn = (network: string) =>
      new Locator(this.project, network, readable, ({ file }) => settings.syntaxOf(file));
    const network = orUsageError(() => (settings.network ? this.project.chooseNetwork(settings.network) : "emulator"));
    if (network instanceof UsageError) this.faults.push(network);
    this.network = network instanceof UsageError ? "emulator" : network;
    this.locator = locatorOn(this.network);
  }
}

function withText(reader: Reader, path: string, text: string): Reader {
  return {
    isFile: (file) => reader.isFile(file),
    readDecoded: (file, shown) => (file === path ? { text } : reader.readDecoded(file, shown)),
  };
}
