import type { Instrumentation } from "../../emulator/compiler/instrumentation.ts";
import type { Coverage } from "../../server/admin/routes.ts";
import { type FileCoverage, mergeCoverage } from "../../testing/coverage/data.ts";
import { Recorder } from "../../testing/coverage/recorder.ts";
import { jsonProfile } from "../coverage/json.ts";

/** Of the contracts, under the names that the emulator gives them, such as `A.f8d6e0586b0a20c7.Counter`. */
export class ContractCoverage implements Coverage {
  readonly #recorder = new Recorder(({ location: { address, name } }) => address && `A.${address.slice(2)}.${name}`);
  readonly instrumentation: Instrumentation = this.#recorder;
  #counted: FileCoverage[] = [];

  report(): object {
    this.#counted = mergeCoverage([...this.#counted, ...this.#recorder.take()]);
    return JSON.parse(jsonProfile(this.#counted));
  }

  reset(): void {
    this.#recorder.take();
    this.#counted = [];
  }
}
