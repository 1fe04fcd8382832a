import { expect, test } from "vitest";
import { bytesOfNumber, toHex } from "../base/bytes.ts";
import { rootOfList } from "./trie.ts";

// The roots are those of go-ethereum's `DeriveSha`. Past 127 the keys take two bytes, and short values stand in their parents.
test.for([
  [0, 32, "56e81f171bcc55a6ff8345e692c0f86e5b48e01b996cadc001622fb5e363b421"],
  [1, 32, "28008e0cfe9e8650a89166f0a6188e8091e4f5fca381519216bbf8da5a050f82"],
  [3, 1, "7212ba90919b517ec43266a4223e445fdb0c0bd5cb45187e7698f771cee150ba"],
  [17, 32, "ac6e6f61fe9209d06247e0a2c9ec6a49285c4faad844d5d03236fe3c319ac3fe"],
  [300, 2, "09355cffa00d9b955b1130c1c7c5d8a126ea7c44a51a9e0bbf57c25ed1928391"],
])("of %i values of %i bytes", ([count, length, root]) => {
  expect(toHex(rootOfList(Array.from({ length: count }, (_, index) => bytesOfNumber(index + 1, length))))).toBe(root);
});
