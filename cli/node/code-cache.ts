// V8 takes longer to compile the package's scripts than most calls of `cdc` take to run, so what it has compiled is
// kept on disk. It is only ever the package's own code, and never that of a Cadence project.

import {
  accessSync,
  constants,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { Script } from "node:vm";

/** Of pairs of a build and a version of Node, each of which has a folder. */
const MOST_FOLDERS = 4;
const FOLDER_PREFIX = "code-";

const WORTHWHILE_GROWTH = 1.02;

export class CodeCache {
  readonly #own: string;
  readonly #users: string | undefined;
  #writable: { readonly folder: string | undefined } | undefined;
  /** Each with the size of the code that was kept of it before. */
  readonly #scripts = new Map<string, { script: Script; keptBytes: number }>();

  /** V8 compares sources by their length alone, so `build` must differ wherever a script does. */
  constructor(packageFolder: string, build: string, env: NodeJS.ProcessEnv) {
    const name = `${FOLDER_PREFIX}${process.version}-${process.arch}-${build}`;
    const users = usersCacheFolder(env);
    this.#own = join(packageFolder, "cache", name);
    this.#users = users && join(users, "cadence-js", name);
  }

  /** Runs a script, and gives the value of its last statement. Its code is kept under `name`. */
  run(name: string, source: string, filename: string): ReturnType<Script["runInThisContext"]> {
    const readIn = (folder: string | undefined) =>
      folder ? ignoringErrors(() => readFileSync(join(folder, name))) : undefined;
    const cachedData = readIn(this.#own) ?? readIn(this.#writableFolder());
    const script = new Script(source, { filename, cachedData });
    this.#scripts.set(name, { script, keptBytes: cachedData && !script.cachedDataRejected ? cachedData.length : 0 });
    return script.runInThisContext();
  }

  /** Keeps the functions that have run so far. Where it cannot, later calls only start more slowly. */
  save({ mayGrow = false } = {}): void {
    // To learn whether more has run than was kept takes as long as keeping it, so only a long call asks.
    const unsaved = [...this.#scripts].filter(([, { keptBytes }]) => mayGrow || keptBytes === 0);
    const folder = unsaved.length > 0 && this.#writableFolder();
    if (!folder) return;
    ignoringErrors(() => {
      for (const [name, { script, keptBytes }] of unsaved) {
        const code = script.createCachedData();
        if (code.length > keptBytes * WORTHWHILE_GROWTH) writeWhole(join(folder, name), code);
      }
      removeOldFolders(dirname(folder));
    });
  }

  /** It is looked for only once something is missing. Where the package is writable, the user's folder is never read. */
  #writableFolder(): string | undefined {
    this.#writable ??= { folder: [this.#own, this.#users].find((each) => each && isWritable(each)) };
    return this.#writable.folder;
  }
}

/** A global install is seldom the user's to write to. */
export function usersCacheFolder({ XDG_CACHE_HOME, LOCALAPPDATA, HOME }: NodeJS.ProcessEnv): string | undefined {
  return [XDG_CACHE_HOME, LOCALAPPDATA, HOME && join(HOME, ".cache")].find((path) => path && isAbsolute(path));
}

/** Makes the folder if need be. */
function isWritable(folder: string): boolean {
  const open = (): true => {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
    return true;
  };
  return ignoringErrors(open) ?? false;
}

/** Another process must never read half of the file. One in another container may have the same ID. */
function writeWhole(file: string, bytes: Buffer): void {
  const draft = `${file}.${process.pid}.${Math.random()}`;
  try {
    writeFileSync(draft, bytes);
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}

function removeOldFolders(parent: string): void {
  const folders = readdirSync(parent).flatMap((name) => (name.startsWith(FOLDER_PREFIX) ? join(parent, name) : []));
  const newestFirst = folders.sort((left, right) => statSync(right).mtimeMs - statSync(left).mtimeMs);
  for (const folder of newestFirst.slice(MOST_FOLDERS)) rmSync(folder, { recursive: true, force: true });
}

function ignoringErrors<Result>(access: () => Result): Result | undefined {
  try {
    return access();
  } catch {
    return undefined;
  }
}
