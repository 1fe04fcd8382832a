import { fstatSync, writeSync } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { exitCodes } from "./command.ts";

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
    stdout: outputTo(1, () => process.stdout),
    stderr: outputTo(2, () => process.stderr),
  };
}

/** Node takes milliseconds to open a stream, so a file or a pipe is written to directly for as long as that works. */
function outputTo(descriptor: number, open: () => NodeJS.WriteStream): Output {
  let opened: NodeJS.WriteStream | undefined;
  const stream = () => (opened ??= open().on("error", endUnlessPipeClosed));
  let isDevice: boolean | undefined;
  const mayBeTerminal = () => (isDevice ??= fstatSync(descriptor).isCharacterDevice());
  return {
    get isTTY() {
      return mayBeTerminal() && stream().isTTY;
    },
    write(text) {
      const bytes = Buffer.from(text);
      const written = opened || mayBeTerminal() ? 0 : tryWriting(descriptor, bytes);
      if (written < bytes.length) stream().write(bytes.subarray(written));
    },
  };
}

/** Gives how many bytes were written. An error, such as a full or closed pipe, is left for the stream to handle. */
function tryWriting(descriptor: number, bytes: Uint8Array): number {
  try {
    return writeSync(descriptor, bytes);
  } catch {
    return 0;
  }
}

/** A reader such as `head` may close the pipe early. Any other fault, such as a full disk, would lose output. */
function endUnlessPipeClosed({ code, errno = 0, message }: NodeJS.ErrnoException): void {
  if (code === "EPIPE") return;
  const reason = getSystemErrorMap().get(errno)?.[1] ?? message;
  tryWriting(2, Buffer.from(`error: cannot write the output: ${reason}\n`));
  process.exit(exitCodes.wrongCall);
}

export function printJson(io: Io, value: unknown): void {
  io.stdout.write(`${JSON.stringify(value, undefined, 2)}\n`);
}
