// The entry of a thread that helps with a batch of test files.

import { parentPort, workerData } from "node:worker_threads";
import { claims } from "../node/threads.ts";
import { Project } from "../project/project.ts";
import { fileRunner } from "./file/run-file.ts";
import type { SharedWork } from "./threads.ts";

const batch: SharedWork = workerData;
const runFile = fileRunner(new Project(batch.project), batch.settings);
for (const path of claims(batch.next, batch.paths)) parentPort?.postMessage(runFile(path));
