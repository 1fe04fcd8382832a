// The entry `cadence-js/evm`. Importing it lets every chain run EVM bytecode, those that exist already too.
//
// The files of this folder are built with `@ethereumjs/evm` into one script: see `scripts/build-evm.js`.

import { ENGINE_KEY, type Engine } from "../base/engine.ts";
import { execute } from "./execute.ts";
import { describeRevert, revertReason } from "./reverts.ts";
import { decodeTransaction } from "./signed.ts";

const engine: Engine = { execute, decodeTransaction, revertReason, describeRevert };

Reflect.set(globalThis, ENGINE_KEY, engine);
