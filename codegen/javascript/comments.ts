import type { Node } from "estree";

declare module "estree" {
  interface BaseNodeWithoutComments {
    /** The text of a Cadence doc comment, which is printed before the node. */
    documentation?: string | undefined;
  }
}

export interface Documented {
  readonly documentation: string | undefined;
}

export function documented<Item extends Node>(node: Item, source: Documented | undefined): Item {
  if (source?.documentation) node.documentation = source.documentation;
  return node;
}

/**
 * What would make a user's text more than text: the end of the comment or of an inline script, and the directions that
 * `tsc`, bundlers and debuggers look for in comments. Each match is the place for a backslash.
 */
const DIRECTIONS =
  /(?<=\*)(?=\/)|(?<=<)(?=\/script|!--)|(?=@ts-)|(?<=[@#])(?=__\w+__|jsx|license|preserve|cc_on|vite-|\s*source(?:Mapping)?URL)/gi;

/** The lines of a JSDoc comment. */
export function docComment(documentation: string | undefined): string[] {
  if (!documentation) return [];
  const lines = documentation
    .replace(DIRECTIONS, "\\")
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .map((line) =>
      line
        .replace(/^\s*\*(?=\s|$)/, "")
        .replace(/^ /, "")
        .trimEnd(),
    );
  while (lines[0] === "") lines.shift();
  while (lines.at(-1) === "") lines.pop();
  if (lines.length <= 1) return lines.map((line) => `/** ${line} */`);
  return ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"];
}
