import { basename, dirname, relative, sep } from "node:path";
import { generateLeanModule, generateModule } from "../../codegen/module.ts";
import { generateDeclarations } from "../../codegen/typings/declarations.ts";
import type { Target } from "./targets.ts";

export interface OutputFile {
  /** Absolute. */
  readonly file: string;
  readonly text: string;
  /** The Cadence file that it is made from, if that is just one. Absolute. */
  readonly source?: string;
}

/** `Name.js`, `Name.d.ts` and, unless the module is lean, `Name.js.map`. */
export function moduleFiles({ program, file, stem }: Target, isLean: boolean): OutputFile[] {
  const module = isLean
    ? { code: generateLeanModule(program), map: undefined }
    : generateModule(program, sourceUrl(file, stem));
  const outputs = [...codeFiles(stem, module), { file: `${stem}.d.ts`, text: generateDeclarations(program) }];
  return outputs.map((output) => ({ ...output, source: file }));
}

export function codeFiles(stem: string, { code, map }: { code: string; map: string | undefined }): OutputFile[] {
  if (map === undefined) return [{ file: `${stem}.js`, text: code }];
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

/** Also encodes what could end the `sourceMappingURL` comment, or cut the URL short for a tool that reads it. */
function strictlyEncoded(name: string): string {
  return encodeURIComponent(name).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
}
