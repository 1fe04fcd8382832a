import { expect, test } from "vitest";
import { createChain } from "../../emulator/index.ts";

const inserted = [...Array(12).keys()].map(BigInt);
const filled = "let d: {Int: Int} = {}; for n in InclusiveRange(0, 11) { d[n] = n }";
const script = (body) => `access(all) fun main(): AnyStruct { ${body} }`;
const shuffled = (seed) => createChain({ shuffleKeys: true, seed });
const keysOn = (chain) => chain.script(script(`${filled}; return d.keys`)).value;

test("the order follows from the seed, and is that of insertion by default", () => {
  expect(keysOn(createChain({ seed: 1 }))).toEqual(inserted);
  expect(keysOn(shuffled(1))).toEqual(keysOn(shuffled(1)));
  expect(keysOn(shuffled(1))).not.toEqual(inserted);
  expect(keysOn(shuffled(1))).not.toEqual(keysOn(shuffled(2)));
  expect(new Set(keysOn(shuffled(1)))).toEqual(new Set(inserted));
});

test("every way to visit a dictionary agrees, on a copy too", () => {
  const chain = shuffled(3);
  const keys = keysOn(chain);
  const { value, logs } = chain.script(
    script(`${filled}
      let looped: [Int] = []; for key in d { looped.append(key) }
      let visited: [Int] = []; d.forEachKey(fun (key: Int): Bool { visited.append(key); return visited.length < 5 })
      let copied = d; copied[99] = 0; copied.remove(key: 99)
      log(d)
      return [d.values, looped, visited, copied.keys]`),
  );
  expect(value).toEqual([keys, keys, keys.slice(0, 5), keys]);
  expect(logs).toEqual([`{${keys.map((key) => `${key}: ${key}`).join(", ")}}`]);
  expect(chain.script(script(`${filled}; return d`)).json.value.map(({ key }) => BigInt(key.value))).toEqual(keys);
});

test.for([
  ["enums", "let d = {E.a: 0, E.b: 1}"],
  ["types", "let d = {Type<Int>(): 0, Type<[Bool]>(): 1}"],
  ["mixed keys", 'let d: {HashableStruct: Int} = {1: 0, "1": 1}'],
])("%s are shuffled", ([, declaration]) => {
  const firsts = [...Array(10).keys()].map((seed) => {
    const chain = shuffled(seed);
    chain.deploy("access(all) contract C { access(all) enum E: UInt8 { access(all) case a; access(all) case b } }", {
      address: "0x06",
    });
    return chain.script(`import "C" ${script(`${declaration.replaceAll("E.", "C.E.")}; return d.values[0]`)}`).value;
  });
  expect(new Set(firsts)).toEqual(new Set([0n, 1n]));
});

test("an account's paths are shuffled", () => {
  const source = script(`
    let storage = getAuthAccount<auth(Storage) &Account>(0x99).storage
    for n in InclusiveRange(0, 11) { storage.save(n, to: StoragePath(identifier: "p\\(n)")!) }
    let listed: [Int] = []; for path in storage.storagePaths { listed.append(storage.copy<Int>(from: path)!) }
    let visited: [Int] = []
    storage.forEachStored(fun (path: StoragePath, type: Type): Bool {
      visited.append(storage.copy<Int>(from: path)!); return true
    })
    return [listed, visited]`);
  const [listed, visited] = shuffled(1).script(source).value;
  expect(listed).not.toEqual(inserted);
  expect(visited).toEqual(listed);
});
