import type { Io, Output } from "./io.ts";
import { printable } from "./text.ts";

const escapes = { bold: "1", dim: "2", red: "1;31", green: "32", yellow: "1;33", blue: "1;34", cyan: "1;36" } as const;

export type Colour = keyof typeof escapes;

export const severityColours = { error: "red", warning: "yellow" } as const;

export class Style {
  readonly #isColoured: boolean;

  constructor(isColoured: boolean) {
    this.#isColoured = isColoured;
  }

  paint(colour: Colour, text: string): string {
    return this.#isColoured && text ? `\x1b[${escapes[colour]}m${text}\x1b[0m` : text;
  }

  /** `error[code]: message` */
  heading(severity: "error" | "warning", message: string, code?: string): string {
    const label = this.paint(severityColours[severity], code ? `${severity}[${code}]` : severity);
    return `${label}: ${this.paint("bold", printable(message))}\n`;
  }

  hint(hint: string | undefined): string {
    return hint ? `  ${this.paint("cyan", "hint")}: ${printable(hint)}\n` : "";
  }

  problem(severity: "error" | "warning", message: string, hint?: string): string {
    return this.heading(severity, message) + this.hint(hint);
  }
}

export function styleOf({ env }: Io, output: Output): Style {
  // As in Node, `FORCE_COLOR` has the last word.
  if (env.FORCE_COLOR) return new Style(env.FORCE_COLOR !== "0" && env.FORCE_COLOR !== "false");
  return new Style(!env.NO_COLOR && env.TERM !== "dumb" && output.isTTY === true);
}
