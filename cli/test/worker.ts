// What a thread does that helps with a batch of test files.

import { rememberingReader } from "../files/read.ts";
import { claims, thisThread } from "../node/threads.ts";
import { Project } from "../project/project.ts";
import { fileRunner } from "./file/run-file.ts";
import type { SharedWork } from "./threads.ts";

export function helpWithBatch(): void {
  const { data: batch, port } = thisThread<SharedWork>();
  const runFile = fileRunner(new Project({ ...batch.project, reader: rememberingReader() }), batch.settings);
  for (const path of claims(batch.next, batch.paths)) port.postMessage(runFile(path));
}
