// For tests: tables of statements, each with what it logs and then the code of the error that ends it, if one does.

import { CadenceError, createChain } from "cadence-js";
import { describe, expect, test } from "vitest";

type Case = readonly [statements: string, ...expected: string[]];

export function describeTopics(declarations: string, topics: Readonly<Record<string, readonly Case[]>>): void {
  describe.for(Object.entries(topics))("%s", ([, cases]) => {
    test.for(cases)("%s", ([statements, ...expected]) => {
      const lines = outcomeOf(`${declarations}\naccess(all) fun main() { ${statements} }`);
      expect(lines.map((line) => line.replace(/s\.[0-9a-f]{64}\./g, ""))).toEqual(expected);
    });
  });
}

function outcomeOf(script: string): readonly string[] {
  try {
    return createChain({ bare: true }).script(script).logs;
  } catch (error) {
    if (!(error instanceof CadenceError)) throw error;
    return [...error.logs, error.code];
  }
}
