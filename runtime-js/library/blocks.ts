import { sha3_256 } from "@noble/hashes/sha3.js";
import { blockType } from "../../frontend/types/built-in-types.ts";
import { numberTypes } from "../../frontend/types/primitives.ts";
import { spend } from "../core/meter.ts";
import { decodeHex, encodeHex } from "../numbers/hex.ts";
import { type CadenceNumber, operationsOf } from "../numbers/index.ts";
import { box } from "../values/base/forms.ts";
import { CadenceObject, type Field } from "../values/base/value.ts";
import { type ArrayValue, byteArray, bytesOf } from "../values/collections/array.ts";
import { running } from "../world/execution.ts";

const HASH_COST = 600;
const BLOCK_COST = 16;

export class Block extends CadenceObject {
  readonly $type = blockType;
  readonly height: number;
  readonly view: number;
  readonly timestamp: CadenceNumber;
  readonly #givenId: string | undefined;
  #id: ArrayValue | undefined;

  constructor(height: number, timestamp: CadenceNumber, id?: string) {
    super();
    this.#givenId = id;
    this.height = height;
    this.view = height;
    this.timestamp = timestamp;
  }

  /** A built-in struct is never copied, so a change to this array shows wherever the struct has gone. */
  get $id(): ArrayValue {
    if (this.#id) return this.#id;
    spend(HASH_COST);
    const given = this.#givenId;
    this.#id = byteArray(given ? decodeHex(given) : sha3_256(new TextEncoder().encode(`block ${this.height}`)), 32);
    return this.#id;
  }

  get id(): ArrayValue {
    return this.$id.$copy();
  }

  override $fields(): Field[] {
    const { UInt64, UFix64 } = numberTypes;
    return [
      ["height", box(this.height, UInt64)],
      ["view", box(this.view, UInt64)],
      ["id", this.id],
      ["timestamp", box(this.timestamp, UFix64)],
    ];
  }

  override $logged(): string {
    const timestamp = operationsOf(numberTypes.UFix64).toString(this.timestamp);
    return `height: ${this.height}, view: ${this.view}, id: 0x${encodeHex(bytesOf(this.id))}, timestamp: ${timestamp}`;
  }
}

export function getBlock(height: CadenceNumber): Block | null {
  spend(BLOCK_COST);
  const { blocks } = running().world;
  const at = Number(height);
  return at > blocks.currentHeight ? null : new Block(at, blocks.timestampAt(at), blocks.idAt?.(at));
}

export function getCurrentBlock(): Block | null {
  return getBlock(running().world.blocks.currentHeight);
}

export function getTransactionIndex(): number {
  const { showsOpenBlock, state } = running().world.blocks;
  return showsOpenBlock ? state.transactionCount : 0;
}
