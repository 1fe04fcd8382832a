// Stands for `runtime-js/accounts/storage-size.ts` in the lean runtime, which serves only programs that never ask.

import type * as storageSize from "../../../runtime-js/accounts/storage-size.ts";
import { fail } from "../../../runtime-js/core/failure.ts";

export const storageUsedBy: typeof storageSize.storageUsedBy = () =>
  fail("not-supported", "this lean bundle has no `storage.used`: build it with the program that reads that");
