import fc from "fast-check";
import { expect, test } from "vitest";
import { withMember } from "./json-edit.ts";

test.for([
  [
    "replaces only the value",
    '{ "a" :{"b":  1 , "c": [{"b": "}\\""}]} }',
    '{ "a" :{"b":  { "x":  2 } , "c": [{"b": "}\\""}]} }',
  ],
  ["takes the last of two keys", '{"a":{"b":1},"\\u0061":{"b":1}}', '{"a":{"b":1},"\\u0061":{"b":{"x":2}}}'],
  ["keeps a sorted object sorted", '{"a":{"a":1,"c":1}}', '{"a":{"a":1,"b":{"x":2},"c":1}}'],
  ["appends to any other", '{"a":{"c":1,"a":1}}', '{"a":{"c":1,"a":1,"b":{"x":2}}}'],
  ["replaces null", '{"a":null}', '{"a":{"b":{"x":2}}}'],
  [
    "indents as the file does",
    '\uFEFF{\r\n   "z": 1,\r\n\r\n   "a": {}\r\n}',
    '\uFEFF{\r\n   "z": 1,\r\n\r\n   "a": {\r\n      "b": {\r\n         "x": 2\r\n      }\r\n   }\r\n}',
  ],
  ["fills an empty file with tabs", "{}\n", '{\n\t"a": {\n\t\t"b": {\n\t\t\t"x": 2\n\t\t}\n\t}\n}\n'],
])("%s", ([, before, after]) => {
  expect(withMember(before, ["a", "b"], { x: 2 })).toBe(after);
});

test("an edit of a formatted file gives the formatted file of the edited value", () => {
  const name = fc.string().map((text) => `k${text}`);
  const others = fc.dictionary(name, fc.jsonValue({ maxDepth: 2 }), { maxKeys: 3, noNullPrototype: true });
  const property = fc.property(others, others, fc.constantFrom("", "  ", "    ", "\t"), (outer, inner, indent) => {
    const format = (section) => JSON.stringify({ section, ...outer }, undefined, indent);
    expect(withMember(format(inner), ["section", "z"], { x: "y" })).toBe(format({ ...inner, z: { x: "y" } }));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
