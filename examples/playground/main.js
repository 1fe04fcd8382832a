import { CadenceError, createChain } from "cadence-js";
import contract from "./Counter.cdc?raw";
import { Editor, element } from "./editor.js";
import transaction from "./raise.cdc?raw";

/** A loop that never ends stops within a moment. */
const COMPUTE_LIMIT = 10_000_000;

/** By the paths under which errors name them. */
const editors = new Map([
  ["contract.cdc", new Editor(document.querySelector("#contract"), contract)],
  ["transaction.cdc", new Editor(document.querySelector("#transaction"), transaction)],
]);
const entries = document.querySelector("#entries");
const status = document.querySelector("#status");

function run() {
  entries.replaceChildren();
  for (const editor of editors.values()) editor.draw();
  try {
    const chain = createChain({ computeLimit: COMPUTE_LIMIT });
    const account = chain.createAccount();
    showOutcome(chain.deploy(editors.get("contract.cdc").text, { address: account, path: "contract.cdc" }));
    const { text } = editors.get("transaction.cdc");
    const signers = Array.from({ length: signerCount(text) }, (_, index) => (index ? chain.createAccount() : account));
    showOutcome(chain.transaction(text, { signers, path: "transaction.cdc" }));
    showStatus("succeeded");
  } catch (error) {
    if (!(error instanceof CadenceError)) throw error;
    showFailure(error);
    showStatus("failed");
  }
}

/** Each parameter of `prepare` is a reference to an account. */
function signerCount(text) {
  const parameters = /^\s*(?:transaction.*)?\bprepare\s*\(([^{]*)/m.exec(text.replace(/\/\/.*/g, ""))?.[1];
  return parameters?.match(/&/g)?.length ?? 0;
}

function showStatus(word) {
  status.textContent = status.className = word;
}

function showEntry(kind, ...content) {
  entries.append(element("li", kind, element("span", "kind", kind), element("div", "content", ...content)));
}

function showOutcome({ logs, events = [] }) {
  for (const log of logs) showEntry("log", log);
  for (const { type, fields } of events.filter(({ type }) => !type.startsWith("flow."))) {
    const values = Object.entries(fields).map(([name, value]) => `${name}: ${JSON.stringify(value, forJson)}`);
    showEntry("event", `${type.replace(/^A\.\w+\./, "")}(${values.join(", ")})`);
  }
}

function forJson(_, value) {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : `${value}`;
  return value instanceof Map ? Object.fromEntries(value) : value;
}

function showFailure({ message, logs, diagnostics, frames }) {
  showOutcome({ logs });
  for (const { message, hint, path, start } of diagnostics) {
    showEntry("error", hint ? `${message}\n${hint}` : message, place(path, start, ""));
    editors.get(path)?.mark(start, message);
  }
  if (diagnostics.length > 0) return;
  showEntry("error", message, ...frames.slice(0, 10).map((frame) => place(frame.path, frame, ` in ${frame.name}`)));
  const ours = frames.filter(({ path }) => editors.has(path));
  for (const frame of ours) editors.get(frame.path).mark(frame, frame === ours[0] ? message : "called from here");
}

function place(path, position, suffix) {
  const link = element("button", "place", `${path}:${position.line}:${position.column}${suffix}`);
  link.addEventListener("click", () => editors.get(path)?.goTo(position));
  return link;
}

document.querySelector("#run").addEventListener("click", run);
document.addEventListener("keydown", ({ key, ctrlKey, metaKey }) => {
  if (key === "Enter" && (ctrlKey || metaKey)) run();
});
run();
