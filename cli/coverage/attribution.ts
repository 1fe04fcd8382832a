// Decides which file of the project a compiled program's counts belong to. Test files and their helpers are not
// compiled by a chain, and the standard contracts are compiled beforehand, so none of those comes here.

import { predeployedAddress } from "../../emulator/predeployed/catalogue.ts";
import { standardAddress } from "../../network/genesis.ts";
import type { Attribution } from "../../testing/coverage/recorder.ts";
import { kindOf } from "../files/read.ts";
import type { Source } from "../files/sources.ts";
import type { Project } from "../project/project.ts";

const IMPORT = /^\s*import\b/;

export function attributionIn(project: Project, contractsOnly: boolean): Attribution {
  const listed = (name: string | undefined): Source | undefined => {
    const file = name === undefined ? undefined : project.contracts.get(name)?.file;
    return file && kindOf(file) === "file" ? project.sources.read(file) : undefined;
  };
  return ({ file, location: { address, name } }) => {
    if (contractsOnly && !address) return undefined;
    const networkAddress = name && (standardAddress("testing", name) ?? predeployedAddress("testing", name));
    if (address && address === networkAddress) return undefined;
    // Code that came as a string has only a made-up path. A contract that a transaction adds is then known by its name.
    const fits = (source: Source | undefined) => source && hasSameCode(source.text, file.text);
    if (fits(project.sources.find(file.path))) return file.path;
    const named = listed(name);
    return fits(named) ? named?.path : undefined;
  };
}

/** Suites write addresses into the imports of the code that they deploy, which moves no statement. */
function hasSameCode(saved: string, compiled: string): boolean {
  const codeOf = (text: string) => text.split("\n").map((line) => (IMPORT.test(line) ? "" : line.trimEnd()));
  return saved === compiled || codeOf(saved).join("\n").trimEnd() === codeOf(compiled).join("\n").trimEnd();
}
