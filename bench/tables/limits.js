import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { programs } from "../limits/programs.js";

const runner = fileURLToPath(new URL("../limits/measure.js", import.meta.url));

export const columns = ["Program", "Ends in", "Seconds", "Peak MB"];

export function measure() {
  const rows = Object.keys(programs).map((name) => [
    name,
    ...JSON.parse(execFileSync(process.execPath, [runner, name], { timeout: 60_000 })),
  ]);
  const most = (index) => Math.max(...rows.map((row) => row[index]));
  return [...rows, ["the most", "", most(2), most(3)]];
}
