import { EditorView } from "@codemirror/view";
import { CadenceError, compile, createChain } from "cadence-js";
import { LanguageService } from "cadence-js/editor";
import { assistance, otherFileChanged } from "./assistance.js";
import contract from "./Counter.cdc?raw";
import { CadenceEditor, JavaScriptViewer } from "./editor.js";
import transaction from "./raise.cdc?raw";
import { clearResults, showFailure, showOutcome, showStatus } from "./results.js";

/** A loop that never ends stops within a moment. */
const COMPUTE_LIMIT = 10_000_000;
const PAUSE_MILLISECONDS = 300;

const CONTRACT = "contract.cdc";
const TRANSACTION = "transaction.cdc";

const editors = new Map();
const service = new LanguageService({ files: () => [...editors.keys()], textOf: (path) => editors.get(path)?.text });
const emitted = new JavaScriptViewer(document.querySelector("#emitted"));
let pause;

function addEditor(path, selector, text) {
  const listener = EditorView.updateListener.of(({ docChanged, focusChanged, view }) => {
    if (docChanged) {
      service.invalidate();
      for (const other of editors.values())
        if (other.view !== view) other.view.dispatch({ effects: otherFileChanged.of() });
    }
    if (!docChanged && !(focusChanged && view.hasFocus)) return;
    clearTimeout(pause);
    pause = setTimeout(showEmitted, docChanged ? PAUSE_MILLISECONDS : 0, path);
  });
  editors.set(path, new CadenceEditor(document.querySelector(selector), text, [assistance(service, path), listener]));
}

function showEmitted(path) {
  const source = editors.get(CONTRACT).text;
  const resolve = ({ name }) => (name === contractNameIn(source) ? { source, path: CONTRACT } : undefined);
  const { code = "// There is no code until the errors are mended." } = compile(editors.get(path).text, {
    path,
    resolve,
  });
  document.querySelector("#emitted output").value = path;
  emitted.show(code);
}

function run() {
  clearResults();
  let path = CONTRACT;
  try {
    const chain = createChain({ computeLimit: COMPUTE_LIMIT, metering: "report" });
    const account = chain.createAccount();
    showOutcome(path, chain.deploy(editors.get(path).text, { address: account, path }));
    path = TRANSACTION;
    const { text } = editors.get(path);
    const signers = Array.from({ length: signerCount(text) }, (_, index) => (index ? chain.createAccount() : account));
    showOutcome(path, chain.transaction(text, { signers, path }));
    showStatus("succeeded");
    markFrames([]);
  } catch (error) {
    if (!(error instanceof CadenceError)) throw error;
    showOutcome(path, error);
    showFailure(error, (file, position) => editors.get(file)?.goTo(position));
    showStatus("failed");
    markFrames(error.diagnostics.length > 0 ? [] : error.frames, error.message);
  }
}

/** The innermost line in an editor gets the message. */
function markFrames(frames, message) {
  const ours = frames.filter(({ path }) => editors.has(path));
  for (const [path, editor] of editors) {
    const outermostFirst = ours.filter((frame) => frame.path === path).reverse();
    editor.mark(new Map(outermostFirst.map((frame) => [frame.line, frame === ours[0] ? message : "called from here"])));
  }
}

function contractNameIn(text) {
  return /\bcontract\s+(?:interface\s+)?(\w+)/.exec(withoutComments(text))?.[1];
}

/** Each parameter of `prepare` is a reference to an account. */
function signerCount(text) {
  const parameters = /^\s*(?:transaction.*)?\bprepare\s*\(([^{]*)/m.exec(withoutComments(text))?.[1];
  return parameters?.match(/&/g)?.length ?? 0;
}

function withoutComments(text) {
  return text.replace(/\/\/.*|\/\*.*?\*\//g, "");
}

addEditor(CONTRACT, "#contract", contract);
addEditor(TRANSACTION, "#transaction", transaction);
document.querySelector("#run").addEventListener("click", run);
document.addEventListener("keydown", ({ key, ctrlKey, metaKey }) => {
  if (key === "Enter" && (ctrlKey || metaKey)) run();
});
showEmitted(CONTRACT);
run();
