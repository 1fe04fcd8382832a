// Reads what clients send. Nothing about its shape can be taken for granted.

import { describeInput, isObject, type Properties } from "../../runtime-js/import/place.ts";
import type { BlockSelector } from "../model/answers.ts";
import { refuse } from "../model/errors.ts";
import { parseAddress, parseIdentifier, ZERO_ID } from "../model/identifiers.ts";
import { limits } from "../model/limits.ts";
import type { Address, Identifier, Signature, Transaction } from "../model/records.ts";
import { decodeText } from "../model/text.ts";

/** A value in a request, with its name for messages. */
export class Input {
  readonly #value: unknown;
  readonly #name: string;

  constructor(value: unknown, name = "") {
    this.#value = value;
    this.#name = name;
  }

  /** The parameters of a URL, as fields. */
  static ofQuery(query: URLSearchParams): Input {
    return new Input(Object.fromEntries(query));
  }

  /** Go's clients write what they leave out as `null` or as an empty string. */
  get isAbsent(): boolean {
    return this.#value === undefined || this.#value === null || this.#value === "";
  }

  /** Itself, unless it is absent. */
  get optional(): Input | undefined {
    return this.isAbsent ? undefined : this;
  }

  get fields(): Properties {
    return isObject(this.#value) ? this.#value : this.refuse("an object");
  }

  field(key: string): Input {
    return new Input(this.fields[key], this.#name ? `${this.#name}.${key}` : key);
  }

  /** An absent list is an empty one. */
  items(most = Infinity): Input[] {
    const list: unknown = this.isAbsent ? [] : this.#value;
    if (!Array.isArray(list)) this.refuse("a list");
    if (list.length > most) refuse("invalid", `too many ${this.#name}: at most ${most} are allowed`);
    return list.map((item, index) => new Input(item, `${this.#name}[${index}]`));
  }

  /** A list in a URL: values between commas, which may be in brackets. Repeats are left out. */
  words(most = Infinity): Input[] {
    const words = new Set(
      this.optional
        ?.text()
        .replace(/^\[(.*)\]$/s, "$1")
        .split(","),
    );
    return new Input([...words].filter(Boolean), this.#name).items(most);
  }

  text(): string {
    return typeof this.#value === "string" ? this.#value : this.refuse("a string");
  }

  /** In a string as the protocol has it, or as a number. */
  whole(): number {
    const value = typeof this.#value === "string" && /^\d+$/.test(this.#value) ? Number(this.#value) : this.#value;
    const isWhole = typeof value === "number" && Number.isSafeInteger(value) && value >= 0;
    return isWhole ? value : this.refuse(`a whole number from 0 to ${Number.MAX_SAFE_INTEGER}`);
  }

  /** Absent for the latest block: here every block is both final and sealed. */
  height(): number | undefined {
    return this.isAbsent || this.#value === "final" || this.#value === "sealed" ? undefined : this.whole();
  }

  id(): Identifier {
    return parseIdentifier(this.text(), this.#shownName);
  }

  address(): Address {
    return parseAddress(this.text(), this.#shownName);
  }

  bytes(): Buffer {
    const text = this.text().replace(/[\r\n]/g, "");
    return /^[A-Za-z\d+/]*={0,2}$/.test(text) && text.length % 4 === 0
      ? Buffer.from(text, "base64")
      : this.refuse("base64");
  }

  /** Text in base64. */
  code(): string {
    return decodeText(this.bytes(), this.#shownName);
  }

  refuse(expected: string): never {
    if (this.#value === undefined) refuse("invalid", `${this.#shownName} not provided: it must be ${expected}`);
    refuse("invalid", `invalid ${this.#shownName}: it must be ${expected}, got ${describeInput(this.#value)}`);
  }

  get #shownName(): string {
    return this.#name ? `\`${this.#name}\`` : "request";
  }
}

/** `prefix` is how the names of the two fields start, as in `start_block_id` and `start_block_height`. */
export function readSelector(fields: Input, prefix = "block"): BlockSelector {
  const [id, height] = [fields.field(`${prefix}_id`), fields.field(`${prefix}_height`)];
  if (!id.isAbsent && !height.isAbsent) refuse("invalid", "can not provide both block ID and block height");
  return id.isAbsent ? selectorAt(height) : { id: id.id() };
}

export function selectorAt(input: Input): BlockSelector {
  const height = input.height();
  return height === undefined ? undefined : { height };
}

export function readArguments(body: Input): string[] {
  return body
    .field("arguments")
    .items(limits.arguments)
    .map((item) => item.code());
}

export function readTransaction(body: Input): Transaction {
  const proposalKey = body.field("proposal_key");
  return {
    script: body.field("script").code(),
    arguments: readArguments(body),
    referenceBlockId: body.field("reference_block_id").optional?.id() ?? ZERO_ID,
    gasLimit: body.field("gas_limit").whole(),
    proposalKey: {
      address: proposalKey.field("address").address(),
      keyIndex: proposalKey.field("key_index").whole(),
      sequenceNumber: proposalKey.field("sequence_number").whole(),
    },
    payer: body.field("payer").address(),
    authorizers: body
      .field("authorizers")
      .items(limits.authorizers)
      .map((item) => item.address()),
    payloadSignatures: body.field("payload_signatures").items().map(readSignature),
    envelopeSignatures: body.field("envelope_signatures").items().map(readSignature),
  };
}

function readSignature(input: Input): Signature {
  const extensionData = input.field("extension_data").optional?.bytes().toString("hex");
  return {
    address: input.field("address").address(),
    keyIndex: input.field("key_index").whole(),
    signature: input.field("signature").bytes().toString("hex"),
    ...(extensionData && { extensionData }),
  };
}
