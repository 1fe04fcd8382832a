import { EventEmitter, once } from "node:events";
import { basename, dirname } from "node:path";
import { watch } from "chokidar";
import { findUpwards } from "./find.ts";

/** An editor may save a file in several steps, or several files at once. */
const SETTLING_MILLISECONDS = 50;

/** Takes the absolute paths that have changed, none the first time. Gives more files to watch, wherever they are. */
export type Reaction = (changed: ReadonlySet<string>) => Iterable<string> | Promise<Iterable<string>>;

/**
 * Reacts now and after each change to the project's Cadence files or configuration, until the process ends. Changes
 * that come during a reaction wait for the next.
 */
export async function watchProject(cwd: string, react: Reaction): Promise<never> {
  const root = dirname(findUpwards(cwd, "flow.json") ?? `${cwd}/flow.json`);
  const inputs = new Set<string>();
  const watcher = watch(root, {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    followSymlinks: false,
    ignored: (path, stats) =>
      path !== root &&
      !inputs.has(path) &&
      (stats?.isFile() ? !/(\.cdc|\bflow\.json)$/.test(path) : !!stats && /^(\.|node_modules$)/.test(basename(path))),
  });
  const changes = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  const settled = new EventEmitter();
  await new Promise<void>((resolve) => watcher.once("ready", resolve));
  watcher.on("error", (error) => settled.emit("error", error));
  watcher.on("all", (event, path) => {
    if (event === "addDir") return;
    changes.add(path);
    clearTimeout(timer);
    timer = setTimeout(() => settled.emit("settled"), SETTLING_MILLISECONDS);
  });
  for (;;) {
    const changed = new Set(changes);
    changes.clear();
    const added = [...new Set(await react(changed))].filter((file) => !inputs.has(file));
    for (const file of added) inputs.add(file);
    watcher.add(added);
    while (changes.size === 0) await once(settled, "settled");
  }
}
