/** What a command knows of its process. Tests give their own. */
export interface Io {
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly stdout: Output;
  readonly stderr: Output;
}

export interface Output {
  readonly isTTY?: boolean;
  write(text: string): unknown;
}

export function processIo(): Io {
  return {
    cwd: process.cwd(),
    env: process.env,
    stdout: outputTo(() => process.stdout),
    stderr: outputTo(() => process.stderr),
  };
}

/** Node takes milliseconds to open a stream, so one that is not used stays shut. */
function outputTo(open: () => NodeJS.WriteStream): Output {
  let opened: NodeJS.WriteStream | undefined;
  const stream = () => (opened ??= open().on("error", ignoreClosedPipe));
  return {
    get isTTY() {
      return stream().isTTY;
    },
    write: (text) => stream().write(text),
  };
}

/** A reader such as `head` may leave early. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== "EPIPE") throw error;
}

export function printJson(io: Io, value: unknown): void {
  io.stdout.write(`${JSON.stringify(value, undefined, 2)}\n`);
}
