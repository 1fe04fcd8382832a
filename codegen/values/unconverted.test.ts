import { expect, test } from "vitest";
import { createChain } from "../../emulator/index.ts";

const declarations = `
  access(all) entitlement E
  access(all) struct interface Measured {
    access(all) fun size(): AnyStruct? { post { result as? UInt8 != nil && (result ?? "none") as? String != nil } }
  }
  access(all) struct Rod: Measured { access(all) fun size(): UInt8 { return 3 } }
  access(all) let ready = true
  access(all) let rod: {Measured} = Rod()`;

const run = (body) =>
  createChain({ bare: true }).script(`${declarations}\naccess(all) fun main(): AnyStruct { ${body} }`).value;

test.each([
  ["an arm is no optional to `??`", "return (ready ? 1 : nil) ?? 2", 2n],
  ["an arm is one after a transfer", "let kept = ready ? 1 : nil; return kept ?? 2", 1n],
  ["an arm of an arm is none either", "return (ready ? (ready ? 1 : nil) : nil) ?? 2", 2n],
  ["`!` passes an arm on", "return (ready ? 1 : nil)!", 1n],
  [
    "an arm keeps its entitlements",
    "let n = 1; return (ready ? &n as auth(E) &Int : &n as &Int) as? auth(E) &Int != nil",
    true,
  ],
  [
    "an arm loses them in a transfer",
    "let n = 1; let kept = ready ? &n as auth(E) &Int : &n as &Int; return kept as? auth(E) &Int != nil",
    false,
  ],
  ["an interface's post-condition sees the result as it was returned", "return rod.size()", 3],
])("%s", (_, body, expected) => {
  expect(run(body)).toBe(expected);
});

test("an arm that lacks its static type has no members", () => {
  expect(() => run("return (ready ? 1 : nil).getType()")).toThrow(
    expect.objectContaining({ code: "member-access-type" }),
  );
});
