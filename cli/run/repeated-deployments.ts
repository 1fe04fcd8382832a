import type { PlannedDeployment } from "../project/project.ts";
import type { Warning } from "../shell/warning.ts";

/** Flow deploys nothing of a project that lists one contract twice on a network. */
export function repeatedDeployments(planned: readonly PlannedDeployment[], network: string): Warning[] {
  return [...new Set(planned.map(({ name }) => name))].flatMap((name) => {
    const listed = planned.filter((each) => each.name === name).map(({ account }) => `\`${account}\``);
    if (listed.length === 1) return [];
    const accounts = [...new Set(listed)];
    const where =
      accounts.length > 1
        ? `under the accounts ${accounts.join(" and ")}`
        : `more than once under the account ${accounts[0]}`;
    return {
      message: `the deployments on ${network} list \`${name}\` ${where}, which Flow refuses`,
      hint: "only the first is deployed here; remove the other from flow.json, or give it a name of its own with `canonical`",
    };
  });
}
