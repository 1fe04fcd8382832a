import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { timeInTurns } from "../harness/timing.js";

const pathOf = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url));
const cdc = pathOf("dist/cdc.cjs");

const processes = [
  ["`node -e 0`", ".", ["-e", "0"]],
  ["`cdc run` of hello world", "examples/hello", [cdc, "run", "HelloWorld.cdc", "CallHello.cdc"]],
  ["`cdc test` of one transfer of FLOW", "bench/workloads/small-test", [cdc, "test", "transfer_test.cdc"]],
];

export const columns = ["Process", "ms", "Ratio"];

export function measure() {
  const actions = processes.map(
    ([, folder, call]) =>
      () =>
        execFileSync(process.execPath, call, { stdio: "pipe", cwd: pathOf(folder) }),
  );
  const times = timeInTurns(actions, { rounds: 21 });
  return processes.map(([name], index) => [name, times[index], times[index] / times[0]]);
}
