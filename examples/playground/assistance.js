// Connects one editor to the language service that `cdc lsp` also runs. Both name places by offsets.

import { autocompletion } from "@codemirror/autocomplete";
import { linter } from "@codemirror/lint";
import { StateEffect } from "@codemirror/state";
import { hoverTooltip } from "@codemirror/view";
import { element } from "./element.js";

/** Tells an editor that a file which it may import has changed. */
export const otherFileChanged = StateEffect.define();

export function assistance(service, path) {
  const needsRefresh = ({ transactions }) =>
    transactions.some(({ effects }) => effects.some((effect) => effect.is(otherFileChanged)));
  return [
    linter(() => service.problems(path).map(toDiagnostic), { delay: 200, needsRefresh }),
    hoverTooltip((_, offset) => {
      const hover = service.hover(path, offset);
      return hover ? { pos: hover.start, end: hover.end, above: true, create: () => ({ dom: describe(hover) }) } : null;
    }),
    autocompletion({ override: [(context) => complete(service, path, context)], icons: false }),
  ];
}

function toDiagnostic({ start, end, severity, message, hint, fixes }) {
  const actions = fixes.map(({ title, edits }) => ({
    name: title,
    apply: (view) => view.dispatch({ changes: edits.map(toChange) }),
  }));
  return { from: start, to: end, severity, message: hint ? `${message}\n${hint}` : message, actions };
}

function toChange({ start, end, text }) {
  return { from: start, to: end, insert: text };
}

function describe({ declaration, documentation, notes = [] }) {
  const paragraphs = [...notes, documentation].filter(Boolean).map((text) => element("p", "", text));
  return element("div", "description", element("code", "", declaration), ...paragraphs);
}

function complete(service, path, context) {
  if (!context.explicit && !context.matchBefore(/[\w."]/)) return null;
  const options = service.completions(path, context.pos).map((completion, index) => ({
    label: completion.name,
    detail: completion.kind,
    sortText: `${index}`.padStart(4, "0"),
    info: completion.declaration && (() => describe(completion)),
    apply(view) {
      // More may have been typed since the service was asked.
      const end = completion.end + view.state.doc.length - context.state.doc.length;
      const selection = { anchor: completion.start + completion.text.length };
      view.dispatch({ changes: toChange({ ...completion, end }), selection, userEvent: "input.complete" });
    },
  }));
  return { from: context.matchBefore(/\w*/).from, options, validFor: /^\w*$/ };
}
