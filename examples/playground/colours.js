// Colours by words, which is enough for Cadence and for the JavaScript that it becomes.

import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { tags } from "@lezer/highlight";

const SHARED_KEYWORDS = "break case continue default else false for if import in let return switch true var while";

export const cadence = language(`${SHARED_KEYWORDS} access as attach attachment auth contract create destroy emit
  entitlement enum event execute fun guard init interface mapping nil post pre prepare resource self struct transaction view`);

export const javaScript = language(`${SHARED_KEYWORDS} class const export extends function new null of this typeof`);

function language(keywordList) {
  const keywords = new Set(keywordList.split(/\s+/));
  const parser = StreamLanguage.define({
    startState: () => ({ commentDepth: 0 }),
    token(stream, state) {
      if (stream.match("/*")) state.commentDepth++;
      if (state.commentDepth > 0) {
        if (stream.match("*/")) state.commentDepth--;
        else stream.match(/^(?:(?!\/\*|\*\/).)*/);
        return "comment";
      }
      if (stream.match(/^\/\/.*/)) return "comment";
      if (stream.match(/^"(?:\\.|[^"\\])*"?/)) return "string";
      if (stream.match(/^\d[\w.]*/)) return "number";
      if (stream.match(/^[A-Z][\w$]*/)) return "typeName";
      const isMember = stream.string[stream.pos - 1] === ".";
      const [word] = stream.match(/^(?:[\w$]+|.)/su);
      return keywords.has(word) && !isMember ? "keyword" : null;
    },
    languageData: { commentTokens: { line: "//" }, closeBrackets: { brackets: ["(", "[", "{", '"'] } },
  });
  const classes = ["keyword", "typeName", "string", "number", "comment"].map((name) => ({
    tag: tags[name],
    class: name,
  }));
  return [parser, syntaxHighlighting(HighlightStyle.define(classes))];
}
