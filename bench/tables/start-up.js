import { join } from "node:path";
import { inFolder, pathInPackage, runNode } from "../harness/command.js";
import { install } from "../harness/installation.js";
import { timeInTurns } from "../harness/timing.js";

const run = (cdc) => [[cdc, "run", "HelloWorld.cdc", "CallHello.cdc"], pathInPackage("examples/hello")];
const test = (cdc) => [[cdc, "test", "transfer_test.cdc"], pathInPackage("bench/workloads/small-test")];

export const columns = ["Process", "ms", "Ratio"];

export const measure = () =>
  inFolder((folder) => {
    const writable = install(pathInPackage("."), join(folder, "writable"));
    const readOnly = install(pathInPackage("."), join(folder, "read-only"), { isReadOnly: true });
    const withCache = { XDG_CACHE_HOME: join(folder, "user") };
    const withoutCache = { XDG_CACHE_HOME: join(folder, "read-only/dist/cache") };
    const processes = [
      ["`node -e 0`", ["-e", "0"]],
      ["`cdc run` of hello world", ...run(writable)],
      ["`cdc test` of one transfer of FLOW", ...test(writable)],
      ["`cdc run`, read-only", ...run(readOnly), withCache],
      ["`cdc test`, read-only", ...test(readOnly), withCache],
      ["`cdc run`, with no cache at all", ...run(readOnly), withoutCache],
      ["`cdc test`, with no cache at all", ...test(readOnly), withoutCache],
    ];
    const actions = processes.map(
      ([, ...call]) =>
        () =>
          runNode(...call),
    );
    const times = timeInTurns(actions, { rounds: 21 });
    return processes.map(([name], index) => [name, times[index], times[index] / times[0]]);
  });
