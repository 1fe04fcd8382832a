import type { CadenceModule } from "../runtime-js/linking/module.ts";
import type { EvmSettings } from "./evm/settings.ts";

/** The code of the standard contracts. Where the host can, it reads each part only when asked for it. */
export interface Library extends Pick<EvmSettings, "loadEngine"> {
  /** Only a bundle lacks any. Its chains are without those contracts. */
  lacks?(name: string): boolean;
  contract(name: string): CadenceModule;
  /** The same with counters, which call `meter`. Without this, a chain that meters compiles the contract again. */
  meteredContract?(name: string, meter: object): CadenceModule;
  /** Its syntax tree without code, as JSON. Without this, its importers have its source parsed. */
  declarationsOf?(name: string): string;
}
