// Stands for `runtime-js/errors/frames.ts` in the lean runtime, whose modules have no positions to look up.

import type * as frames from "../../../runtime-js/errors/frames.ts";

export const framesOf: typeof frames.framesOf = () => [];
