import { createHash } from "node:crypto";
import { p256 } from "@noble/curves/nist.js";
import { Rlp } from "ox";
import { expect, test } from "vitest";
import { evmChain, word } from "./test-support.ts";

const ARCH = `at("${word(2n ** 64n + 1n).slice(24)}")`;
const ask = (signature, values = "", to = ARCH) =>
  `call(${to}, EVM.encodeABIWithSignature("${signature}", [${values}]))`;
const bytes = (digits, type = "") =>
  `EVM.EVMBytes${type}(value: "${digits}".decodeHex()${type && `.toConstantSized<[UInt8; ${type}]>()!`})`;

test("tells the height, draws a number, and refuses what it does not know", () => {
  const [height, first, second, unknown] = evmChain().logs(
    ["flowBlockHeight()", "revertibleRandom()", "revertibleRandom()", "other()"]
      .map((each) => `show(${ask(each)})`)
      .join(";"),
  );
  expect([height, unknown]).toEqual([`0 21160  ${word(43)}`, "400 200000 invalid method call"]);
  expect(first).toMatch(/^0 22064 {2}0{48}\w{16}$/);
  expect(second).not.toBe(first);
});

test("gives the beacon's source of randomness", () => {
  const { chain, logs } = evmChain();
  const [source] = logs(`log(String.encodeHex(${ask("getRandomSource(uint64)", "30")}.data))`);
  const script = `import "RandomBeaconHistory"
    access(all) fun main(): String { return String.encodeHex(RandomBeaconHistory.sourceOfRandomness(atBlockHeight: 30).value) }`;
  expect(source).toBe(chain.script(script).value);
});

test("Cadence that fails inside fails only that call, and keeps its trace", () => {
  const { logs, send } = evmChain();
  const tooEarly = ask("getRandomSource(uint64)", "1000");
  expect(logs(`log(${tooEarly}.errorCode)`)).toEqual(["400"]);
  const hint =
    /Cadence Arch, which failed: .*1000.*(\n {2}at RandomBeaconHistory\.\w+ \(.*RandomBeaconHistory\.cdc:\d+:\d+\))+$/;
  expect(() => send(`${tooEarly}; assert(false)`)).toThrow(
    expect.objectContaining({ hint: expect.stringMatching(hint) }),
  );
});

test("an owned account takes its owner's signature as its own, and no other", () => {
  const { logs, send } = evmChain();
  const key = new Uint8Array(32).fill(1);
  const publicKey = Buffer.from(p256.getPublicKey(key, false).subarray(1)).toString("hex");
  const [index] =
    logs(`let key = PublicKey(publicKey: "${publicKey}".decodeHex(), signatureAlgorithm: SignatureAlgorithm.ECDSA_P256)
    log(service.keys.add(publicKey: key, hashAlgorithm: HashAlgorithm.SHA2_256, weight: 1000.0).keyIndex)`);
  send(
    "service.capabilities.publish(service.capabilities.storage.issue<&EVM.CadenceOwnedAccount>(/storage/coa), at: /public/coa)",
  );
  const digest = createHash("sha256").update("hello").digest();
  const signature = p256.sign(Buffer.concat([Buffer.from("FLOW-V0.0-user".padEnd(32, "\0")), digest]), key);
  const proof = (path) => {
    const indices = [Uint8Array.from(Number(index) ? [Number(index)] : [])];
    return Rlp.fromBytes([indices, Buffer.from(word(1).slice(-16), "hex"), Buffer.from(path), [signature]], {
      as: "Hex",
    }).slice(2);
  };
  const check = (signed, path) =>
    `log(String.encodeHex(${ask("isValidSignature(bytes32,bytes)", `${bytes(signed, "32")}, ${bytes(proof(path))}`, "coa.address()")}.data))`;
  const answers = logs(
    [check(digest.toString("hex"), "coa"), check(word(1), "coa"), check(digest.toString("hex"), "other")].join(";"),
  );
  expect(answers.map((answer) => answer.slice(0, 8))).toEqual(["1626ba7e", "ffffffff", "ffffffff"]);
});

test("an owned account accepts tokens, and says which", () => {
  const supports = (id) => `log(${ask("supportsInterface(bytes4)", bytes(id, "4"), "coa.address()")}.data[31])`;
  const received = ask(
    "onERC721Received(address,address,uint256,bytes)",
    `${ARCH}, ${ARCH}, 1, ${bytes("")}`,
    "coa.address()",
  );
  const statements = [
    ...["01ffc9a7", "150b7a02", "4e2312e0", "0023de29", "ffffffff"].map(supports),
    `log(String.encodeHex(${received}.data))`,
  ];
  expect(evmChain().logs(statements.join(";"))).toEqual(["1", "1", "1", "1", "0", "150b7a02".padEnd(64, "0")]);
});
