// The `dependencies` of one `flow.json`: what they say, and the file's bytes once more is recorded there.

import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { Dependency } from "../project/dependency.ts";
import type { Setting } from "../project/setting.ts";
import { type Json, withMember } from "./json-edit.ts";

export interface Entry {
  /** As programs import it, which may differ from the contract's own name. */
  readonly name: string;
  readonly source: Dependency;
  readonly manifest: Manifest;
  readonly hash?: string | undefined;
  readonly height?: number | undefined;
}

/** Where Flow's CLI gives a standard contract its aliases. */
const ALIASED_NETWORKS = ["emulator", "mainnet", "testnet"];

export class Manifest {
  /** Absolute. */
  readonly file: string;
  /** As messages show it. */
  readonly path: string;
  readonly original: Buffer;
  readonly #configuration: Setting;
  readonly #encoding: Encoding;
  #text: string;

  constructor(configuration: Setting, file: string) {
    this.file = file;
    this.path = configuration.path;
    this.original = readFileSync(file);
    this.#configuration = configuration;
    this.#encoding = encodingOf(this.original);
    this.#text = this.#encoding.decode(this.original);
  }

  get bytes(): Buffer {
    return this.#encoding.encode(this.#text);
  }

  entries(): Entry[] {
    return this.#section.entries().map(([name, setting]) => {
      const entry = setting.inLongForm("source");
      const hash = entry.field("hash").optionalText()?.toLowerCase();
      const height = heightIn(entry.field("block_height"));
      return { name, source: new Dependency(entry.field("source")), manifest: this, hash, height };
    });
  }

  installedFileOf(source: Dependency): string {
    return resolve(dirname(this.file), source.installedPath);
  }

  /** Flow takes the height 0 for none, so it is written only to replace another. */
  record({ name, source, ...recorded }: Entry, hash: string, height: number): void {
    const setting = this.#section.entry(name);
    const set = (keys: string[], value: Json): void => {
      this.#text = withMember(this.#text, [spellingOf("dependencies", this.#configuration), name, ...keys], value);
    };
    if (setting.isAbsent || typeof setting.value === "string") {
      set([], {
        source: setting.optionalText() ?? describeSource(source),
        hash,
        ...(height > 0 && { block_height: height }),
        aliases: aliasesOf(source),
        ...(name !== source.name && { canonical: source.name }),
      });
      return;
    }
    if (hash !== recorded.hash) set([spellingOf("hash", setting)], hash);
    if (height !== (recorded.height ?? 0)) set([spellingOf("block_height", setting)], height);
  }

  get #section(): Setting {
    return this.#configuration.field("dependencies");
  }
}

export function describeSource({ network, address, name }: Dependency): string {
  return `${network}://${address.slice(2)}.${name}`;
}

function heightIn(setting: Setting): number | undefined {
  const height = setting.value ?? 0;
  if (typeof height === "number" && Number.isSafeInteger(height) && height >= 0) return height || undefined;
  return setting.refuse("must be a whole number from 0 up");
}

function aliasesOf(source: Dependency): Json {
  const fixed = ALIASED_NETWORKS.flatMap((network) => {
    const address = source.fixedAddressOn(network);
    return address ? [[network, address.slice(2)]] : [];
  });
  return fixed.length > 0 ? Object.fromEntries(fixed) : { [source.network]: source.address.slice(2) };
}

/** Flow reads the keys of the format in any letter case. */
function spellingOf(key: string, object: Setting): string {
  const { value } = object.field(key);
  return object.entries().findLast(([name, field]) => name.toLowerCase() === key && field.value === value)?.[0] ?? key;
}

/** Unlike `decode`, these keep the byte-order mark and the ends of lines in the text. */
interface Encoding {
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

function encodingOf(content: Buffer): Encoding {
  const mark = content.toString("hex", 0, 2);
  const name = mark === "fffe" || mark === "feff" ? "utf16le" : "utf8";
  const ordered = (bytes: Buffer): Buffer => (mark === "feff" ? Buffer.from(bytes).swap16() : bytes);
  return { decode: (bytes) => ordered(bytes).toString(name), encode: (text) => ordered(Buffer.from(text, name)) };
}
