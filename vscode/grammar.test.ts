// Colours code with the engine that VS Code uses.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import definition from "./cadence.tmLanguage.json" with { type: "json" };

await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));
const registry = new textmate.Registry({ onigLib: Promise.resolve(oniguruma), loadGrammar: async () => definition });
const grammar = await registry.loadGrammar("source.cadence");

/** The innermost scope of the last token with that text. */
function scopeOf(text, source) {
  let state = textmate.INITIAL;
  let scope: string | undefined;
  for (const line of source.split("\n")) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    scope = tokens.findLast((each) => line.slice(each.startIndex, each.endIndex) === text)?.scopes.at(-1) ?? scope;
  }
  return scope?.replace(/\.cadence$/, "");
}

test.each([
  ["account", "access(account) let n: Int", "storage.modifier"],
  ["account", "self.account.address", "variable.other.property"],
  ["Withdraw", "access(Token.Withdraw) fun take()", "entity.name.type"],
  ["take", "access(all) fun take()", "entity.name.function"],
  ["interface", "resource interface Provider {}", "storage.type"],
  ["borrow", "signer.storage.borrow<&Vault>(from: /storage/vault)", "entity.name.function"],
  ["/storage/vault", "borrow<&Vault>(from: /storage/vault)", "constant.other.path"],
  ["from", "deposit(from: <-vault)", "variable.other"],
  ["from", "import Token from 0x01", "keyword.other"],
  ["to", "attach Cover() to <-book", "keyword.other"],
  ["to", "let to = 1", "variable.other"],
  ["view", "view fun f() {}", "storage.modifier"],
  ["view", "switch view {}", "variable.other"],
  ["remove", "remove Cover from book", "keyword.other"],
  ["remove", "list.remove(at: 0)", "entity.name.function"],
  ["as?", "value as? Int", "keyword.other"],
  ["<-!", "slot <-! nft", "keyword.other.resource"],
  ["1_000.5", "let price = 1_000.5", "constant.numeric"],
  ["\\u{1F600}", '"a \\u{1F600}"', "constant.character.escape"],
  ["count", '"a \\(f(1) + count) b"', "variable.other"],
  [" b", '"a \\(f(1) + count) b"', "string.quoted.double"],
  ["let", 'log("never ends\nlet n = 1', "storage.type"],
  [" let ", "/* a /* b */ let */", "comment.block"],
  ["let", "/* a /* b */\n*/ let", "storage.type"],
  ["pub", "pub fun f() {}", "invalid.deprecated"],
])("%s in %j is %s", (text, source, scope) => {
  expect(scopeOf(text, source)).toBe(scope);
});
