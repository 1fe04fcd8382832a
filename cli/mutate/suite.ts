import { realpathSync } from "node:fs";
import type { TestChainOptions } from "../../testing/framework/test-chain.ts";
import type { Source } from "../../testing/host.ts";
import type { Suite } from "../../testing/mutate/judge.ts";
import { forkIn } from "../../testing/runner/file-rules.ts";
import type { Project, ProjectOptions } from "../project/project.ts";
import { Workspace } from "../project/workspace.ts";
import { UsageError } from "../shell/usage-error.ts";
import { ProjectHost } from "../test/file/project-host.ts";

/** Plain data, from which each thread opens the same suite. */
export interface SuiteSettings {
  readonly project: ProjectOptions;
  readonly tests: readonly string[];
  readonly skipsForks: boolean;
  readonly contracts: readonly string[];
  readonly chain: TestChainOptions;
}

export function suiteOf(project: Project, { tests, skipsForks, contracts, chain }: SuiteSettings): Suite {
  const { sources } = project;
  const host = new ProjectHost(project);
  const read = (path: string): Source => {
    const source = host.read(sources.fileOf(path));
    if ("problem" in source) throw new UsageError(source.problem);
    return source;
  };
  const workspace = new Workspace(project, { network: "testing", named: [] });
  const targets = new Map<string, string>();
  return {
    tests: tests.map(read).filter((source) => !(skipsForks && forkIn(source))),
    contracts: contracts.map((path) => sources.read(path)),
    host,
    chain,
    check: (path) => workspace.load(sources.read(path)),
    identify(path) {
      const target = targets.get(path) ?? realpathSync.native(sources.fileOf(path));
      targets.set(path, target);
      return target;
    },
  };
}
