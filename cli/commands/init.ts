import { lstatSync } from "node:fs";
import { join } from "node:path";
import { generateKey } from "../../server/model/keys.ts";
import { kindOf } from "../files/read.ts";
import { Sources } from "../files/sources.ts";
import { whileWriting } from "../files/write.ts";
import { writeTogether } from "../files/write-together.ts";
import { KEY_FILE, projectFiles } from "../init/project-files.ts";
import { type Command, exitCodes, jsonOption } from "../shell/command.ts";
import { printJson } from "../shell/io.ts";
import { printable } from "../shell/text.ts";
import { UsageError } from "../shell/usage-error.ts";

const OWNER_ONLY = 0o600;

export const command: Command = {
  usage: "[FOLDER] [OPTION…]",
  description: "Writes a small project into the folder, or into the current one. It overwrites nothing.",
  options: [jsonOption],
  run(call) {
    const { io, positionals } = call;
    if (positionals.length > 1) throw new UsageError(`\`cdc init\` takes one folder, but got ${positionals.length}`);
    const paths = new Sources(io.cwd);
    const root = paths.fileOf(positionals[0] ?? ".");
    const folder = paths.pathOf(root);
    if (kindOf(root) === "file") throw new UsageError(`${folder} is a file, not a folder`);
    // Flow's tools take the key file as it is, so it must not end with a line break.
    const changes = Object.entries({ ...projectFiles, [KEY_FILE]: generateKey().privateKey }).map(([path, text]) => {
      const file = join(root, path);
      const mode = path === KEY_FILE ? OWNER_ONLY : undefined;
      return { file, shown: paths.pathOf(file), before: undefined, after: Buffer.from(text), mode };
    });
    // `lstat` also sees a link that leads nowhere.
    const taken = changes.filter(({ file, shown }) =>
      whileWriting(shown, () => lstatSync(file, { throwIfNoEntry: false })),
    );
    if (taken.length > 0) {
      const names = taken.map(({ shown }) => shown).join(", ");
      const message = `nothing was written, because ${taken.length === 1 ? "this file is" : "these files are"} in the way: ${names}`;
      throw new UsageError(message, "name a new folder, as in `cdc init my-project`");
    }
    writeTogether(changes);

    const files = changes.map(({ shown }) => shown);
    if (call.flag(jsonOption.name)) printJson(io, { ok: true, files });
    else io.stdout.write(printable(describe(files, folder)));
    return exitCodes.fine;
  },
};

function describe(files: readonly string[], folder: string): string {
  const where = folder === "." ? "" : ` in ${folder}`;
  return `${files.map((file) => `Wrote ${file}\n`).join("")}Now run \`npx cdc test\`${where}. README.md tells the rest.\n`;
}
