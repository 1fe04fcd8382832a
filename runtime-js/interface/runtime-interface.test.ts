import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { builtInValueNames, comparisonValues } from "../../frontend/built-ins/values.ts";
import { builtInTypeIds } from "../../frontend/types/built-in-types.ts";
import { numberTypes } from "../../frontend/types/primitives.ts";
import "../index.ts";
import { globals } from "./globals.ts";
import { helpers, onlyForOldModules, runtimeInterface } from "./runtime-interface.ts";

const cases = new URL("../../golden/cases/", import.meta.url);

test("each helper appears in a golden case, and no name that is only for old modules does", () => {
  const bound = readdirSync(cases, { recursive: true })
    .filter((file) => file.endsWith(".js"))
    .flatMap(
      (file) => /const \{([^}]*)\} = \$runtime;/.exec(readFileSync(new URL(file, cases), "utf8"))?.[1].split(",") ?? [],
    )
    .map((entry) => entry.split(":")[0].trim());
  expect(Object.keys(helpers).filter((name) => !bound.includes(`$${name}`))).toEqual([]);
  expect(Object.keys(onlyForOldModules).filter((name) => bound.includes(name))).toEqual([]);
});

test("no name stands for two things", () => {
  const groups = [helpers, globals, numberTypes, onlyForOldModules].map((group) => Object.keys(group));
  const count = [...groups, builtInTypeIds()].flat().length;
  expect(Object.getOwnPropertyNames(runtimeInterface)).toHaveLength(count);
});

test("it has each value that the checker puts in scope", () => {
  // The generator translates calls of these by itself.
  const translated = ["Type", "HashAlgorithm", "SignatureAlgorithm"];
  const inScope = [...builtInValueNames("script"), ...comparisonValues.keys()];
  expect(inScope.filter((name) => !translated.includes(name) && runtimeInterface[name] === undefined)).toEqual([]);
});
