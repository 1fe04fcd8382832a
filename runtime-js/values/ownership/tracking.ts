// Most runs never do what makes Cadence's oddities of ownership show. Each run notes whether it has, and pays only then.

import type { Container, Holder } from "./container.ts";

export class Tracking {
  /** Whether a reference has gone into a resource's field. Only then must a move look inside the resource. */
  hasReferencesInFields = false;
  /** Whether any value has been marked as aliased: see `emptied-values.ts`. */
  hasAliases = false;
  /** The values that have been emptied, by what held them. */
  emptied: Map<Holder, Container[]> | undefined = undefined;
  /** Whether an attachment has been made or copied. Only then can a new value hold more than its type tells. */
  hasNewAttachments = false;
  /** The composites whose attachments are being visited. */
  readonly inAttachmentLoops: object[] = [];
  /** Hears of each resource that enters or leaves an account. Flow copies it then, and charges for that. */
  onChangeOfOwner: ((resource: Container, entersAccount: boolean) => void) | undefined = undefined;
}

export const tracking = { run: new Tracking() };
