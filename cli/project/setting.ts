import { addressFromString } from "../../runtime-js/text/addresses.ts";
import { UsageError } from "../shell/usage-error.ts";

/** A value in `flow.json` is wrong. */
export class SettingError extends UsageError {
  /** They lead to the value. */
  readonly keys: readonly string[];

  constructor(message: string, hint: string | undefined, keys: readonly string[]) {
    super(message, hint);
    this.keys = keys;
  }
}

/** A value in `flow.json`, with its file and keys for error messages. It is validated only when it is used. */
export class Setting {
  readonly value: unknown;
  /** Of the file, as messages show it. */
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

  /** For a key that the user has chosen, such as the name of a network. */
  entry(key: string): Setting {
    return this.entries().find(([name]) => name === key)?.[1] ?? this.#child(key, undefined);
  }

  /**
   * For a key of the format, which Flow reads in any letter case. Of several spellings, the last section counts, and
   * inside a section the one in lower case.
   */
  field(key: string): Setting {
    const spellings = this.entries().filter(([name]) => name.toLowerCase() === key);
    const exact = this.#keys.length > 0 ? spellings.find(([name]) => name === key) : undefined;
    return (exact ?? spellings.at(-1))?.[1] ?? this.#child(key, undefined);
  }

  items(): Setting[] {
    const list = this.value ?? [];
    if (!Array.isArray(list)) this.refuse("must be a list");
    return list.map((item, index) => this.#child(String(index), item));
  }

  text(): string {
    return typeof this.value === "string" ? this.value : this.refuse("must be a string");
  }

  address(text = this.text()): string {
    return parseAddress(text) ?? this.refuse(`must be an address of up to 16 hexadecimal digits, not "${text}"`);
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
    throw new SettingError(`${this.path}: ${subject} ${complaint}`, hint, this.#keys);
  }

  #child(key: string, value: unknown): Setting {
    return new Setting(value, this.path, [...this.#keys, key]);
  }
}

/** The `0x` is optional. */
export function parseAddress(text: string): string | undefined {
  const digits = text.replace(/^0x/, "");
  return (digits && addressFromString(`0x${digits}`)) || undefined;
}
