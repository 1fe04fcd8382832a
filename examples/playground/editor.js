// A transparent <textarea> over a coloured copy of its text, whose lines can be marked.

const KEYWORDS = `access all as attachment auth break case contract continue create destroy else emit entitlement enum
  event execute false for from fun if import in init interface let nil post pre prepare resource return self struct
  switch transaction true var view while`.split(/\s+/);

const TOKEN = /(?<comment>\/\/.*)|(?<string>"(?:\\.|[^"\\])*"?)|(?<number>\d[\w.]*)|(?<type>[A-Z]\w*)|\w+|./gu;

export function element(tag, className, ...children) {
  const node = Object.assign(document.createElement(tag), { className });
  node.append(...children);
  return node;
}

export class Editor {
  #area;
  #lines;

  constructor(section, text) {
    this.#area = section.querySelector("textarea");
    this.#lines = section.querySelector(".lines");
    this.#area.value = text;
    this.#area.addEventListener("input", () => this.draw());
    this.#area.addEventListener("keydown", (event) => this.#keepIndentation(event));
    this.draw();
  }

  /** Only `execCommand` makes an edit that can be undone. */
  #keepIndentation(event) {
    if (event.key !== "Enter" || event.ctrlKey || event.metaKey || event.isComposing) return;
    const line = this.text.slice(0, this.#area.selectionStart).split("\n").at(-1);
    const indentation = line.match(/^\s*/)[0] + (line.trimEnd().endsWith("{") ? "    " : "");
    if (document.execCommand("insertText", false, `\n${indentation}`)) event.preventDefault();
  }

  get text() {
    return this.#area.value;
  }

  /** Also clears the marks. */
  draw() {
    this.#lines.replaceChildren(...this.text.split("\n").map((line) => element("div", "line", ...coloured(line))));
  }

  mark({ line }, message) {
    const row = this.#lines.children[line - 1];
    if (!row || row.classList.contains("marked")) return;
    row.classList.add("marked");
    row.append(element("span", "remark", message));
  }

  goTo({ line, column }) {
    const offset = this.text.split("\n", line - 1).reduce((sum, { length }) => sum + length + 1, column - 1);
    this.#area.focus();
    this.#area.setSelectionRange(offset, offset);
    this.#lines.children[line - 1]?.scrollIntoView({ block: "nearest" });
  }
}

function coloured(line) {
  return Array.from(line.matchAll(TOKEN), ({ 0: text, groups }) => {
    const kind = KEYWORDS.includes(text) ? "keyword" : Object.keys(groups).find((name) => groups[name]);
    return kind ? element("span", kind, text) : text;
  });
}
