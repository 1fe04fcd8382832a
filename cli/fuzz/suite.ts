// Sets up the test files of a call. Each thread does so for itself.

import { SourceFile } from "../../frontend/source-file.ts";
import { parse } from "../../frontend/syntax/parser/parse.ts";
import type { TestChainOptions } from "../../testing/framework/test-chain.ts";
import { exclusionsIn, roleOf } from "../../testing/fuzz/execution/declarations.ts";
import { openSession, Session } from "../../testing/fuzz/execution/session.ts";
import type { Source } from "../../testing/host.ts";
import type { TestProblem } from "../../testing/results.ts";
import { functionNamesOf } from "../../testing/runner/file-rules.ts";
import { evmForkOf, limitsOf } from "../options/chain.ts";
import { projectOptionsOf } from "../options/project.ts";
import type { Project, ProjectOptions } from "../project/project.ts";
import type { Call } from "../shell/call.ts";
import { didYouMean } from "../shell/text.ts";
import { UsageError } from "../shell/usage-error.ts";
import type { Warning } from "../shell/warning.ts";
import { explain } from "../test/file/explain.ts";
import { ProjectHost } from "../test/file/project-host.ts";
import { filesAt, matches, transactionsFor } from "./transactions.ts";

/** Plain data, since it passes to other threads. */
export interface SuiteSettings {
  readonly project: ProjectOptions;
  readonly paths: readonly string[];
  readonly name: string | undefined;
  readonly chain: TestChainOptions;
  readonly transactions: readonly string[];
  readonly exclusions: readonly string[];
}

/** What keeps a file, or one of its functions, from being fuzzed. */
export interface Obstacle {
  readonly file: string;
  /** Of the function, or `load`. */
  readonly name: string;
  readonly problem: TestProblem;
}

export interface Suite {
  readonly sessions: readonly Session[];
  readonly obstacles: readonly Obstacle[];
  readonly warnings: readonly Warning[];
}

/** Of the test files, it keeps those with something to search for. */
export function suiteSettings(call: Call, project: Project, tests: readonly string[]): SuiteSettings {
  const name = call.text("name") || undefined;
  const host = new ProjectHost(project);
  const namesIn = (path: string) => fuzzedNamesIn(read(path, project, host));
  const declared = new Map(tests.map((path) => [path, namesIn(path)]));
  const paths = tests.filter((path) => declared.get(path)?.some((each) => each === (name ?? each)));
  const all = [...declared.values()].flat();
  if (all.length === 0) {
    const where = call.positionals.length > 0 ? call.positionals.join(" or ") : "any *_test.cdc";
    const hint = "add a function such as `access(all) fun invariantSupply(): Bool` to a test file";
    throw new UsageError(`there is no function \`fuzz…\`, \`invariant…\` or \`action…\` in ${where}`, hint);
  }
  if (paths.length === 0)
    throw new UsageError(`there is no property, invariant or action \`${name}\``, didYouMean(name ?? "", all));
  const transactions = call.list("transactions");
  for (const path of transactions) filesAt(path, project);
  return {
    project: projectOptionsOf(call),
    paths,
    name,
    chain: { ...limitsOf(call), evmFork: evmForkOf(call) },
    transactions,
    exclusions: call.list("exclude"),
  };
}

export function setUpSuite(project: Project, settings: SuiteSettings): Suite {
  const sessions: Session[] = [];
  const obstacles: Obstacle[] = [];
  const warnings: Warning[] = [];
  const usedExclusions = new Set<string>();
  for (const path of settings.paths) {
    const host = new ProjectHost(project);
    const source = read(path, project, host);
    const transactions = () => {
      const files = transactionsFor(path, project, host, settings.transactions);
      const own = exclusionsIn(parse(new SourceFile(source.text, source.path)).program);
      const used = [...own, ...settings.exclusions].filter((pattern) => files.some((file) => matches(pattern, file)));
      for (const pattern of used) usedExclusions.add(pattern);
      warnings.push(...own.filter((pattern) => !used.includes(pattern)).map(unmatched));
      return files.filter((file) => !used.some((pattern) => matches(pattern, file)));
    };
    const opened = openSession({ source, host, options: settings.chain, name: settings.name, transactions });
    if (opened instanceof Session) {
      sessions.push(opened);
      obstacles.push(...opened.flaws.map((flaw) => ({ file: source.path, ...flaw })));
      warnings.push(...opened.doubts.map((doubt) => ({ message: `${source.path}: ${doubt}` })));
    } else obstacles.push({ file: source.path, name: opened.stage, problem: explain(opened.problem, host.unfetched) });
  }
  warnings.push(...settings.exclusions.filter((pattern) => !usedExclusions.has(pattern)).map(unmatched));
  return { sessions, obstacles, warnings };
}

/** An error of syntax may hide a function from the parser. The file must still be chosen, so that the error shows. */
function fuzzedNamesIn({ text, path }: Source): string[] {
  const { program, diagnostics } = parse(new SourceFile(text, path));
  const names = diagnostics.length > 0 ? (text.match(/(?<=\bfun\s+)\w+/g) ?? []) : functionNamesOf(program);
  return names.filter(roleOf);
}

function read(path: string, { sources }: Project, host: ProjectHost): Source {
  const source = host.read(sources.fileOf(path));
  if ("problem" in source) throw new UsageError(source.problem);
  return source;
}

function unmatched(pattern: string): Warning {
  return { message: `\`${pattern}\` is to be left out, but no step is a transaction of that path` };
}
