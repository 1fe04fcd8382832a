// The list of what a run has done.

import { element } from "./element.js";

const MOST_FRAMES = 10;

const entries = document.querySelector("#entries");
const status = document.querySelector("#status");

export function clearResults() {
  entries.replaceChildren();
}

export function showStatus(word) {
  status.textContent = status.className = word;
}

/** Of a run that has succeeded or failed. One that did not compile has no cost. */
export function showOutcome(path, { logs, events = [], computation }) {
  for (const log of logs) showEntry("log", log);
  for (const { type, fields } of events.filter(({ type }) => !type.startsWith("flow."))) {
    const values = Object.entries(fields).map(([name, value]) => `${name}: ${JSON.stringify(value, forJson)}`);
    showEntry("event", `${type.replace(/^A\.\w+\./, "")}(${values.join(", ")})`);
  }
  if (computation !== undefined) showEntry("cost", `${path}: ${computation} computation on Flow`);
}

/** `goTo` takes a path and a position. */
export function showFailure({ message, diagnostics, frames }, goTo) {
  const place = (path, position, suffix = "") => {
    const link = element("button", "place", `${path}:${position.line}:${position.column}${suffix}`);
    link.addEventListener("click", () => goTo(path, position));
    return link;
  };
  for (const { message, hint, path, start } of diagnostics) {
    showEntry("error", hint ? `${message}\n${hint}` : message, place(path, start));
  }
  if (diagnostics.length > 0) return;
  const stack = frames.slice(0, MOST_FRAMES).map((frame) => place(frame.path, frame, ` in ${frame.name}`));
  showEntry("error", message, ...stack);
}

function showEntry(kind, ...content) {
  entries.append(element("li", kind, element("span", "kind", kind), element("div", "content", ...content)));
}

function forJson(_, value) {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : `${value}`;
  return value instanceof Map ? Object.fromEntries(value) : value;
}
