import { expect, test } from "vitest";
import { folderWith, script } from "../test-support/folder.ts";
import { Call } from "./call.ts";

const options = [
  { name: "output", otherName: "format", short: "o", value: "FORM" },
  { name: "cover" },
  { name: "yes", short: "y" },
];
const callWith = (line) => new Call("test", options, line.split(" "), {});

test.for([
  "--output json",
  "--output=json",
  "-o json",
  "-o=json",
  "-ojson",
  "-yo json",
  "-yo=json",
  "-o x --format json",
])("%s gives a value", (line) => {
  const call = callWith(line);
  expect([call.text("output"), call.positionals]).toEqual(["json", []]);
});

test.for([
  ["--cover=true", true],
  ["--cover=1", true],
  ["--cover=T", true],
  ["--cover=False", false],
  ["--cover --cover=0", false],
  ["--cover=f --cover", true],
  ["--cover false", true],
])("%s sets a flag to %s", ([line, isOn]) => {
  expect(callWith(line).flag("cover")).toBe(isOn);
});

test("a value keeps its signs, and a short flag takes one too", () => {
  expect(callWith("--output=a=b").text("output")).toBe("a=b");
  expect(callWith("-o==").text("output")).toBe("=");
  expect(callWith("-y=false").flag("yes")).toBe(false);
  expect(callWith("-1.5 - -- -y --")).toMatchObject({ positionals: ["-1.5", "-", "-y", "--"], doubleDashAt: 2 });
});

test("a list has commas, quotes and repeats", () => {
  expect(callWith('-o a,"b,""c" -o= -o d').list("output")).toEqual(["a", 'b,"c', "d"]);
});

test.for([
  ["0x10", 16],
  ["0b11", 3],
  ["0o17", 15],
  ["+1_000", 1000],
  ["-1", -1],
])("%s is a whole number", ([text, value]) => {
  expect(callWith(`-o ${text}`).wholeNumber("output")).toBe(value);
});

test.for([
  ["--cover=yes", "`--cover` takes no value but `true` or `false`, not `yes`"],
  ["-yz", "unknown option `-z`"],
  ["-yo", "`-o` needs a value"],
])("refuses %s", ([line, message]) => {
  expect(() => callWith(line)).toThrow(message);
});

test.for([
  "test --format=JSON --seed -1 --jobs=-1 --host h",
  "run a.cdc -o=json -n=testnet -y --log none",
  "check --format json --skip-version-check=true",
])("`cdc %s` prints JSON", async (line) => {
  const { code, stdout } = await folderWith({ "a.cdc": script("1") }).cdc(...line.split(" "));
  expect([code, typeof JSON.parse(stdout)]).toEqual([0, "object"]);
});

test("after `--`, a file's name is an argument of `run`", async () => {
  const { cdc } = folderWith({ "a.cdc": script("name", "", "name: String"), "b.cdc": script("1") });
  expect(await cdc("run", "--metering", "off", "a.cdc", "--", "b.cdc")).toEqual({
    code: 0,
    stdout: '"b.cdc"\n',
    stderr: "",
  });
  expect((await cdc("run", "--", "b.cdc", "b.cdc")).stdout).toBe("1\n1\n");
});

test("options may stand before the command", async () => {
  const { cdc } = folderWith({ run: {}, "a.cdc": script("1") });
  const { stdout } = await cdc("-y", "-f", "run", "--format=json", "check", "a.cdc");
  expect(JSON.parse(stdout)).toMatchObject({ ok: true, files: ["a.cdc"] });
});

test("a wrong call is reported as JSON in any spelling of the flag", async () => {
  const { cdc } = folderWith({});
  expect(JSON.parse((await cdc("run", "--json=1")).stdout).error.code).toBe("usage");
  expect((await cdc("run", "--json", "--json=false")).stdout).toBe("");
});
