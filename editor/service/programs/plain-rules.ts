import { contractsOf } from "../../../codegen/analysis/description.ts";
import { DEFAULT_ADDRESS } from "../../../emulator/compiler/loader.ts";
import type { Documents } from "./documents.ts";
import type { Host, Rules } from "./host.ts";

/** For a host without projects, such as a page: all its contracts share one account, and are found by their names. */
export function plainRules(host: Host, documents: Documents): Rules {
  const targetOf = (path: string) => ({ path, address: DEFAULT_ADDRESS });
  const contractsIn = (path: string): string[] => {
    const syntax = documents.get(path)?.syntax;
    return syntax ? contractsOf(syntax).map(({ name }) => name.text) : [];
  };
  return {
    name: "plain",
    network: "testing",
    entryPoints: ["main"],
    targetOf,
    resolve({ name }) {
      const path = host.files().find((each) => contractsIn(each).includes(name));
      return path === undefined ? undefined : targetOf(path);
    },
    contractNames: () => host.files().flatMap(contractsIn),
  };
}
