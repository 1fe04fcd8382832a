import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, indentService, indentUnit } from "@codemirror/language";
import { EditorState, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { cadence, javaScript } from "./colours.js";

const INDENTATION = 4;

/** Replaces the marked lines: a map from a line's number to the remark beside it. */
const markLines = StateEffect.define();

/** The lines at which the last run failed. An edit clears them. */
const markedLines = StateField.define({
  create: () => Decoration.none,
  update(marks, { effects, docChanged, newDoc }) {
    const remarks = effects.find((effect) => effect.is(markLines))?.value;
    if (!remarks) return docChanged ? Decoration.none : marks;
    const mark = ([line, remark]) =>
      Decoration.line({ class: "marked", attributes: { "data-remark": remark } }).range(newDoc.line(line).from);
    return Decoration.set(Array.from(remarks, mark), true);
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** One level deeper after an opening bracket, and one less before a closing one. */
const indentation = indentService.of((context, offset) => {
  const previous = context.state.doc.sliceString(0, offset).trimEnd().split("\n").at(-1);
  const levels = Number(/[{([]$/.test(previous)) - Number(/^\s*[})\]]/.test(context.textAfterPos(offset)));
  return Math.max(0, previous.search(/\S|$/) + levels * INDENTATION);
});

class Pane {
  constructor(section, doc, extensions) {
    const label = EditorView.contentAttributes.of({ "aria-labelledby": `${section.id}-title` });
    this.view = new EditorView({ parent: section, doc, extensions: [lineNumbers(), label, extensions] });
  }

  get text() {
    return this.view.state.doc.toString();
  }
}

export class CadenceEditor extends Pane {
  constructor(section, text, extensions) {
    // Ctrl+Enter runs the program.
    const keys = [...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap].filter(({ key }) => key !== "Mod-Enter");
    const editing = [
      history(),
      closeBrackets(),
      bracketMatching(),
      indentation,
      indentUnit.of(" ".repeat(INDENTATION)),
    ];
    super(section, text, [cadence, editing, keymap.of(keys), markedLines, extensions]);
  }

  mark(remarks) {
    this.view.dispatch({ effects: markLines.of(remarks) });
  }

  /** The text may have become shorter since the position was given. */
  goTo({ line, column }) {
    const { doc } = this.view.state;
    const { from, to } = doc.line(Math.min(line, doc.lines));
    this.view.dispatch({ selection: { anchor: Math.min(from + column - 1, to) }, scrollIntoView: true });
    this.view.focus();
  }
}

export class JavaScriptViewer extends Pane {
  constructor(section) {
    super(section, "", [javaScript, EditorState.readOnly.of(true)]);
  }

  show(text) {
    if (text !== this.text) this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert: text } });
  }
}
