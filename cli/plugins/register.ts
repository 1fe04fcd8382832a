// The entry `cadence-js/register`, for `node --import`.

import { register } from "node:module";

register("./hooks.js", import.meta.url);
