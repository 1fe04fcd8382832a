// `cadence-js/editor`: the language service, for an editor in a page.

export type { Signature } from "./service/completion/calls.ts";
export type { Completion } from "./service/completion/completion.ts";
export type { Formatting } from "./service/features/formatting.ts";
export type { Hover } from "./service/features/hover.ts";
export type { InlayHint } from "./service/features/inlay-hints.ts";
export type { Reference } from "./service/features/navigation.ts";
export type { FoundSymbol, OutlineItem } from "./service/features/outline.ts";
export type { Problem } from "./service/features/problems.ts";
export { LanguageService } from "./service/language-service.ts";
export type { Host } from "./service/programs/host.ts";
export type { Renaming } from "./service/rename/rename.ts";
export type { Refusal } from "./service/rename/subject.ts";
export type { Place } from "./service/symbols/search.ts";
