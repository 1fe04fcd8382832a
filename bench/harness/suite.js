// Times a public project's tests under the default flags, beside a release. Both start as they are once installed.

import assert from "node:assert/strict";
import { join } from "node:path";
import { inFolder, pathInPackage, runNode } from "./command.js";
import { install } from "./installation.js";
import { timeRound } from "./timing.js";

export const columns = ["Suite", "Tests", "Release, s", "Now, s", "Ratio"];

/** Without `files`, the command finds them itself. */
export const compareSuite = (checkout, release, files = []) =>
  inFolder((folder) => {
    const commands = [release, pathInPackage(".")].map((built, index) => install(built, join(folder, `${index}`)));
    const time = (cdc) => {
      const call = [cdc, "test", ...files];
      const { milliseconds, result } = timeRound(() => runNode(call, checkout));
      return { seconds: milliseconds / 1000, passed: Number(/^(\d+) passed/m.exec(result)[1]) };
    };
    return ["first run", "second run"].map((name) => {
      const [before, now] = commands.map(time);
      assert.equal(now.passed, before.passed);
      return [name, now.passed, before.seconds, now.seconds, now.seconds / before.seconds];
    });
  });
