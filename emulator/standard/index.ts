// The entry `cadence-js/standard`. Importing it gives Flow's standard contracts to the chains that are created later.

import library from "#standard-library";
import { standard } from "../../runtime-js/chain/network.ts";
import { FlowNetwork } from "../../runtime-js/flow/flow-network.ts";

standard.createNetwork = (world, name) => new FlowNetwork(world, name, library);
