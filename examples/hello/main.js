// After `cdc build -o dist`, run this with `node --enable-source-maps main.js [NAME]`.

import { createChain } from "cadence-js/runtime";
import callHello from "./dist/CallHello.js";
import greet from "./dist/Greet.js";
import HelloWorld from "./dist/HelloWorld.js";

const chain = createChain();
chain.deploy(HelloWorld, { address: "0x06" });
console.log(chain.transaction(callHello, { signers: ["0x06"] }).logs[0]);
console.log(chain.script(greet, { args: [process.argv[2] ?? "JavaScript"] }).value);
