import { accountKeysType, accountKeyType } from "../../frontend/types/built-in-types.ts";
import { functionOf } from "../../frontend/types/constructors.ts";
import type { Type } from "../../frontend/types/model.ts";
import { boolType, numberTypes } from "../../frontend/types/primitives.ts";
import { fail } from "../core/failure.ts";
import { change } from "../core/journal.ts";
import { spend } from "../core/meter.ts";
import { PublicKey } from "../library/cryptography.ts";
import { type CadenceNumber, represent } from "../numbers/index.ts";
import type { KeyState } from "../state/account-state.ts";
import { box } from "../values/base/forms.ts";
import { CadenceObject, type Field } from "../values/base/value.ts";
import type { EnumCase } from "../values/composites/enum.ts";
import type { FunctionValue } from "../values/operations/function.ts";
import { emitFlowEvent } from "../world/flow-events.ts";
import { AccountView, requireAccount } from "./account-view.ts";

const ONE = 100_000_000n;

export class AccountKey extends CadenceObject {
  readonly $type = accountKeyType;
  readonly keyIndex: number;
  readonly publicKey: PublicKey;
  readonly hashAlgorithm: EnumCase;
  readonly weight: CadenceNumber;
  readonly isRevoked: boolean;

  constructor(index: number, { publicKey, signatureAlgorithm, hashAlgorithm, weight, isRevoked }: KeyState) {
    super();
    this.keyIndex = index;
    this.publicKey = new PublicKey(publicKey, signatureAlgorithm);
    this.hashAlgorithm = hashAlgorithm;
    this.weight = weight;
    this.isRevoked = isRevoked;
  }

  override $fields(): Field[] {
    const { keyIndex, publicKey, hashAlgorithm, isRevoked } = this;
    const weight = box(this.weight, numberTypes.UFix64);
    return Object.entries({ keyIndex, publicKey, hashAlgorithm, weight, isRevoked });
  }
}

export class AccountKeys extends AccountView {
  get $type(): Type {
    return accountKeysType;
  }

  get count(): number {
    requireAccount(this.$state.address);
    return this.$state.keys.length;
  }

  /** The network keeps only the whole part of a weight. */
  add(publicKey: PublicKey, hashAlgorithm: EnumCase, weight: CadenceNumber): AccountKey {
    const { keys, address } = this.$state;
    requireAccount(address);
    const whole = represent(numberTypes.UFix64, (BigInt(weight) / ONE) * ONE);
    const { $key, signatureAlgorithm } = publicKey;
    const key = { publicKey: $key, signatureAlgorithm, hashAlgorithm, weight: whole, isRevoked: false };
    spend(keys.length);
    change(this.$state).keys = [...keys, key];
    emitFlowEvent("AccountKeyAdded", address, publicKey, weight, hashAlgorithm, keys.length);
    return new AccountKey(keys.length, key);
  }

  get(index: CadenceNumber): AccountKey | null {
    const key = this.stateOf(index);
    return key ? new AccountKey(Number(index), key) : null;
  }

  revoke(index: CadenceNumber): AccountKey | null {
    spend(this.count);
    const key = this.stateOf(index);
    if (!key) return null;
    change(this.$state).keys = this.$state.keys.with(Number(index), { ...key, isRevoked: true });
    emitFlowEvent("AccountKeyRemoved", this.$state.address, index);
    return this.get(index);
  }

  forEach(visitor: FunctionValue): void {
    const visit = visitor.as(functionOf([accountKeyType], boolType));
    for (let index = 0, count = this.count; index < count; index++) {
      spend(1);
      if (!visit(this.get(index))) return;
    }
  }

  override $fields(): Field[] {
    return [["count", box(this.count, numberTypes.UInt64)]];
  }

  private stateOf(index: CadenceNumber): KeyState | undefined {
    if (index < 0 || index >= 2 ** 32) fail("overflow", `overflow: a key index is a \`UInt32\`, which ${index} is not`);
    return this.$state.keys[Number(index)];
  }
}
