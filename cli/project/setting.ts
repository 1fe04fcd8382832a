import { UsageError } from "../shell/usage-error.ts";

/** A value in `flow.json` that knows where it stands. It is examined only when it is used. */
export class Setting {
  readonly value: unknown;
  /** As messages name it. */
  readonly path: string;
  readonly #keys: readonly string[];

  constructor(value: unknown, path: string, keys: readonly string[] = []) {
    this.value = value;
    this.path = path;
    this.#keys = keys;
  }

  get isAbsent(): boolean {
    return this.value === undefined || this.value === null;
  }

  /** An absent object or list is an empty one. */
  entries(): [string, Setting][] {
    if (this.isAbsent) return [];
    if (typeof this.value !== "object" || Array.isArray(this.value)) this.refuse("must be an object");
    return Object.entries(this.value ?? {}).map(([key, value]) => [key, this.#child(key, value)]);
  }

  get(key: string): Setting {
    return this.entries().find(([name]) => name === key)?.[1] ?? this.#child(key, undefined);
  }

  items(): Setting[] {
    const list = this.value ?? [];
    if (!Array.isArray(list)) this.refuse("must be a list");
    return list.map((item, index) => this.#child(String(index), item));
  }

  text(): string {
    return typeof this.value === "string" ? this.value : this.refuse("must be a string");
  }

  optionalText(): string | undefined {
    return this.isAbsent ? undefined : this.text() || undefined;
  }

  /** Many entries are either a string, or an object that has that string under `key` and says more. */
  inLongForm(key: string): Setting {
    return typeof this.value === "string" ? new Setting({ [key]: this.value }, this.path, this.#keys) : this;
  }

  refuse(complaint: string, hint?: string): never {
    const subject = this.#keys.length > 0 ? `\`${this.#keys.join(".")}\`` : "its content";
    throw new UsageError(`${this.path}: ${subject} ${complaint}`, hint);
  }

  #child(key: string, value: unknown): Setting {
    return new Setting(value, this.path, [...this.#keys, key]);
  }
}
