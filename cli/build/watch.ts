import { basename, dirname } from "node:path";
import { watch } from "chokidar";
import { findUpwards } from "../files/find.ts";

/** An editor may save a file in several steps, or several files at once. */
const SETTLING_MILLISECONDS = 50;

/**
 * Builds now and after each change, until the process ends. It watches the project's Cadence files and configuration,
 * and also the files that `build` names, wherever they are.
 */
export async function buildOnChange(cwd: string, build: () => Iterable<string>): Promise<never> {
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
  const rebuild = () => {
    const added = [...build()].filter((file) => !inputs.has(file));
    for (const file of added) inputs.add(file);
    watcher.add(added);
  };
  let timer: NodeJS.Timeout | undefined;
  await new Promise<void>((resolve) => watcher.once("ready", resolve));
  watcher.on("all", (event) => {
    if (event === "addDir") return;
    clearTimeout(timer);
    timer = setTimeout(rebuild, SETTLING_MILLISECONDS);
  });
  rebuild();
  return new Promise((_, reject) => watcher.on("error", reject));
}
