// The entry `cadence-js/standard`. Importing it gives Flow's standard contracts to the chains that are created later.

import library from "#standard-library";
import { connectEvm } from "./evm/connect.ts";
import { provideLibrary } from "./provide.ts";

provideLibrary(library, connectEvm);
