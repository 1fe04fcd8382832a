#!/usr/bin/env node
import { main } from "./main.ts";
import { processIo } from "./shell/io.ts";

process.exitCode = await main(process.argv.slice(2), processIo());
