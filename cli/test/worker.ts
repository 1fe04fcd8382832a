// The entry of a thread that helps with a batch of test files.

import { parentPort, workerData } from "node:worker_threads";
import { Project } from "../project/project.ts";
import { fileRunner } from "./file/run-file.ts";
import { claimPaths, type SharedWork } from "./threads.ts";

const batch: SharedWork = workerData;
const runFile = fileRunner(new Project(batch.project), batch.settings);
for (const path of claimPaths(batch)) parentPort?.postMessage(runFile(path));
