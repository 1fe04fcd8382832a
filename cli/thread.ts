// The entry of each thread that helps a command, whose name is its one argument.

import type * as Main from "./main.ts";
import { CommandScript } from "./node/command-script.ts";

const [command = ""] = process.argv.slice(2);
new CommandScript(command).load<typeof Main>().runThread(command);
