import { nearestNames } from "../../frontend/diagnostics/nearest-names.ts";

/** The call, or a file that configures it, was wrong. */
export class UsageError extends Error {
  readonly hint: string | undefined;

  constructor(message: string, hint?: string) {
    super(message);
    this.hint = hint;
  }
}

export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  const nearest = nearestNames(name, candidates);
  return nearest.length > 0 ? `did you mean ${nearest.map((each) => `\`${each}\``).join(" or ")}?` : undefined;
}
