// `#standard-library` under Node, which can read a contract's module in the middle of a transaction.

import { createRequire } from "node:module";
import type { Library } from "../runtime-js/flow/library.ts";

const read = (name: string) => createRequire(import.meta.url)(`./standard/${name}.js`).default;

const library: Library = { contract: read, abi: () => read("abi") };

export default library;
