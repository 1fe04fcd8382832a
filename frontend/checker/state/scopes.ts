import type { Span } from "../../source-file.ts";

export const builtInDepth = 0;
export const topLevelDepth = 1;

export interface Scoped {
  /** `builtInDepth`, `topLevelDepth`, or one more for each scope within the top level. */
  readonly depth: number;
  /** Where the name was declared or imported. */
  readonly span: Span | undefined;
}

/** Nested scopes in one table, so that a look-up costs the same at any depth. */
export class Scopes<Entry extends Scoped> {
  readonly #visible = new Map<string, Entry | undefined>();
  readonly #declared: { readonly name: string; readonly shadowed: Entry | undefined }[] = [];
  readonly #starts: number[] = [0];
  readonly #findBuiltIn: (name: string) => Entry | undefined;

  constructor(findBuiltIn: (name: string) => Entry | undefined) {
    this.#findBuiltIn = findBuiltIn;
  }

  get depth(): number {
    return this.#starts.length;
  }

  enter(): void {
    this.#starts.push(this.#declared.length);
  }

  leave(): void {
    const start = this.#starts.pop() ?? 0;
    while (this.#declared.length > start) {
      const last = this.#declared.pop();
      if (last) this.#visible.set(last.name, last.shadowed);
    }
  }

  find(name: string): Entry | undefined {
    const entry = this.#visible.get(name);
    if (entry) return entry;
    const builtIn = this.#findBuiltIn(name);
    if (builtIn) this.#visible.set(name, builtIn);
    return builtIn;
  }

  add(name: string, entry: Entry): void {
    this.#declared.push({ name, shadowed: this.#visible.get(name) });
    this.#visible.set(name, entry);
  }

  /** What the program has declared and is in scope. */
  names(): string[] {
    return this.#declared.map(({ name }) => name);
  }
}
