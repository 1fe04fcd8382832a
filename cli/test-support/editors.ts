// Real editors, for the tests in `cli/lsp/editors/`. They run where `EDITORS` names a folder with those programs.

import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { CDC, installationWith, packageRoot } from "./installation.ts";

export const editorsFolder = process.env.EDITORS ?? "";

const counter = `access(all) contract Counter {
    access(all) fun count(): Int {
        return 1
    }
}
`;

const script = `import "Counter"

access(all) fun main(): Int {
    let wrong: Bool = 1
    return Counter.count()
}
`;

const tests = `import Test

access(all) fun testSum() {
    Test.assertEqual(2, 1 + 1)
}
`;

/** A project with the package installed, and an environment in which an editor leaves the user's own files alone. */
export function editedProject() {
  const project = installationWith({
    "flow.json": { contracts: { Counter: "my contracts/Counter.cdc" } },
    "my contracts/Counter.cdc": counter,
    "read.cdc": script,
    "sum_test.cdc": tests,
  });
  mkdirSync(join(project.root, "node_modules/.bin"));
  symlinkSync(join(project.root, CDC), join(project.root, "node_modules/.bin/cdc"));
  const home = join(project.root, ".home");
  const folders = ["CONFIG", "DATA", "STATE", "CACHE"].map((kind) => [`XDG_${kind}_HOME`, home]);
  return { ...project, home, env: { ...process.env, ...Object.fromEntries(folders) } };
}

/** The code in that language which the manual tells users to copy. */
export function documentedSetUp(language: string): string {
  const page = readFileSync(join(packageRoot, "docs/editor-setup.md"), "utf8");
  return page.split(`\`\`\`${language}\n`)[1]?.split("```")[0] ?? "";
}
