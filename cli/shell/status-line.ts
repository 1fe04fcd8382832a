import type { Io } from "./io.ts";

const ERASE_LINE = "\r\x1b[K";

/** Gives what rewrites the last line of a terminal, and clears it for no text. Anywhere else that writes nothing. */
export function statusLine({ stderr, env }: Io): (text: string) => void {
  const isShown = stderr.isTTY === true && env.TERM !== "dumb";
  return (text) => void (isShown && stderr.write(ERASE_LINE + text));
}
