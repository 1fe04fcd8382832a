import { mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, relative, sep } from "node:path";
import { type GeneratedModule, generateModule } from "../../codegen/module.ts";
import { generateDeclarations } from "../../codegen/typings/declarations.ts";
import { reasonOf } from "../files/read.ts";
import type { Sources } from "../files/sources.ts";
import { UsageError } from "../shell/usage-error.ts";
import type { Target } from "./layout.ts";

export interface OutputFile {
  /** Absolute. */
  readonly file: string;
  readonly text: string;
}

/** `Name.js`, `Name.js.map` and `Name.d.ts`. */
export function moduleFiles({ program, file, stem }: Target): OutputFile[] {
  const module = generateModule(program, sourceUrl(file, stem));
  return [...codeFiles(stem, module), { file: `${stem}.d.ts`, text: generateDeclarations(program) }];
}

export function codeFiles(stem: string, { code, map }: GeneratedModule): OutputFile[] {
  const name = `${basename(stem)}.js`;
  return [
    { file: `${stem}.js`, text: `${code}//# sourceMappingURL=${strictlyEncoded(name)}.map\n` },
    { file: `${stem}.js.map`, text: `${JSON.stringify({ ...JSON.parse(map), file: name })}\n` },
  ];
}

/** What the map of `stem` calls a file. */
export function sourceUrl(file: string, stem: string): string {
  return relative(dirname(stem), file).split(sep).map(asUrlSegment).join("/");
}

/** Some tools read a map's source as a URL and some as a path, so only what would change a URL's meaning is encoded. */
function asUrlSegment(name: string): string {
  return name.replace(/[%#?:\\\p{Cc}]/gu, encodeURIComponent);
}

/** Leaves nothing that could end the comment, or the tools' search through it. */
function strictlyEncoded(name: string): string {
  return encodeURIComponent(name).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
}

export function writeOutputs(outputs: readonly OutputFile[], sources: Sources): void {
  const input = outputs.find(({ file }) => sources.find(sources.pathOf(file)));
  if (input) throw new UsageError(`the build would overwrite its own input, ${sources.pathOf(input.file)}`);
  for (const { file, text } of outputs) {
    try {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text);
    } catch (error) {
      throw new UsageError(`cannot write ${sources.pathOf(file)}: ${reasonOf(error)}`);
    }
  }
}
