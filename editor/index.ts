// `cadence-js/editor`: the language service, for an editor in a page.

export type { Signature } from "./service/completion/calls.ts";
export type { Completion } from "./service/completion/completion.ts";
export type { Formatting } from "./service/features/formatting.ts";
export type { Hover } from "./service/features/hover.ts";
export type { Problem } from "./service/features/problems.ts";
export { LanguageService } from "./service/language-service.ts";
export type { Host } from "./service/programs/host.ts";
