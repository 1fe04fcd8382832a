import { blsType, publicKeyType, rlpType, signatureAlgorithmType } from "../../frontend/types/built-in-types.ts";
import { arrayOf } from "../../frontend/types/constructors.ts";
import { numberTypes } from "../../frontend/types/primitives.ts";
import { fail } from "../core/failure.ts";
import type { Cryptography } from "../cryptography/cryptography.ts";
import { decodeList, decodeString } from "../cryptography/rlp.ts";
import { CadenceObject, type Field } from "../values/base/value.ts";
import { ArrayValue, byteArray, bytesOf } from "../values/collections/array.ts";
import { type EnumCase, enumCase } from "../values/composites/enum.ts";
import { running } from "../world/execution.ts";

const BLS_ALGORITHM = 3;

function cryptography(): Cryptography {
  return running().world.cryptography();
}

function data(array: ArrayValue): Uint8Array {
  return new Uint8Array(bytesOf(array));
}

export const HashAlgorithms = {
  rawValue: ({ rawValue }: EnumCase) => rawValue,
  hash: (algorithm: EnumCase, bytes: ArrayValue): ArrayValue => HashAlgorithms.hashWithTag(algorithm, bytes, ""),
  hashWithTag: ({ rawValue }: EnumCase, bytes: ArrayValue, tag: string): ArrayValue =>
    byteArray(cryptography().hash(Number(rawValue), data(bytes), tag)),
};

export class PublicKey extends CadenceObject {
  readonly $type = publicKeyType;
  readonly $key: Uint8Array;
  readonly signatureAlgorithm: EnumCase;

  /** Takes the key on trust. */
  constructor(key: Uint8Array, signatureAlgorithm: EnumCase) {
    super();
    this.$key = key;
    this.signatureAlgorithm = signatureAlgorithm;
  }

  static validated(bytes: ArrayValue, algorithm: EnumCase): PublicKey {
    const key = data(bytes);
    if (!cryptography().isValidPublicKey(Number(algorithm.rawValue), key)) {
      fail("invalid-public-key", `invalid public key: these ${key.length} bytes are no key of the given algorithm`);
    }
    return new PublicKey(key, algorithm);
  }

  get publicKey(): ArrayValue {
    return byteArray(this.$key);
  }

  verify(signature: ArrayValue, signedData: ArrayValue, tag: string, hash: EnumCase): boolean {
    const algorithm = Number(this.signatureAlgorithm.rawValue);
    return cryptography().verify(algorithm, this.$key, data(signature), data(signedData), tag, Number(hash.rawValue));
  }

  verifyPoP(proof: ArrayValue): boolean {
    return cryptography().verifyProofOfPossession(this.$key, data(proof));
  }

  override $fields(): Field[] {
    return Object.entries({ publicKey: this.publicKey, signatureAlgorithm: this.signatureAlgorithm });
  }
}

export class BLS extends CadenceObject {
  readonly $type = blsType;

  aggregateSignatures(signatures: ArrayValue): ArrayValue | null {
    const parts = signatures.items.filter((item) => item instanceof ArrayValue).map(data);
    const signature = cryptography().aggregateSignatures(parts);
    return signature && byteArray(signature);
  }

  aggregatePublicKeys(keys: ArrayValue): PublicKey | null {
    const parts = keys.items.filter((item) => item instanceof PublicKey).map(({ $key }) => $key);
    const key = cryptography().aggregatePublicKeys(parts);
    return key && new PublicKey(key, enumCase(signatureAlgorithmType, BLS_ALGORITHM));
  }
}

export class RLP extends CadenceObject {
  readonly $type = rlpType;

  decodeString(input: ArrayValue): ArrayValue {
    return byteArray(decodeString(bytesOf(input)));
  }

  decodeList(input: ArrayValue): ArrayValue {
    const items = decodeList(bytesOf(input)).map((item) => byteArray(item));
    return new ArrayValue(arrayOf(arrayOf(numberTypes.UInt8)), items);
  }
}
