import { UsageError } from "../shell/usage-error.ts";
import type { Project } from "./project.ts";

/** Of the accounts in `flow.json`. One that has none, as when its variable is not set, is an error only where it is used. */
export function accountAddresses(project: Project): string[] {
  return project.accountNames.flatMap((name) => {
    try {
      return project.accountAddress(name) ?? [];
    } catch (error) {
      if (error instanceof UsageError) return [];
      throw error;
    }
  });
}
