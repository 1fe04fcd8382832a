// Signs with a library that shares nothing with the code under test, and that checks nothing, so that it can sign nonsense.

import { Address, Hash, Hex, Rlp, Secp256k1 } from "ox";
import { hexOf } from "./assembler.ts";

type Field = bigint | string | readonly Field[];
type Encodable = Hex.Hex | readonly Encodable[];

export const CHAIN_ID = 646n;

export interface Wallet {
  readonly key: Hex.Hex;
  readonly address: string;
}

export const wallets: readonly Wallet[] = [1, 2, 3].map((number) => {
  const key: Hex.Hex = `0x${hexOf(number, 32)}`;
  return { key, address: Address.fromPublicKey(Secp256k1.getPublicKey({ privateKey: key })).slice(2) };
});

export interface Terms {
  readonly type: 0 | 1 | 2 | 4;
  /** Absent in a legacy transaction that is good on every chain. */
  readonly chainId: bigint | undefined;
  readonly nonce: bigint;
  readonly tip: bigint;
  readonly price: bigint;
  readonly gasLimit: bigint;
  /** Empty in a deployment. */
  readonly to: string;
  readonly value: bigint;
  readonly data: string;
  readonly accessList: readonly Field[];
  readonly authorizations: readonly Field[];
}

/** Without a wallet, the signature is left empty. */
export function signTransaction(terms: Terms, wallet: Wallet | undefined): string {
  const { type, chainId, nonce, tip, price, gasLimit, to, value, data, accessList, authorizations } = terms;
  const call = [gasLimit, to, value, data];
  if (type === 0) {
    const fields = [nonce, price, ...call];
    if (!wallet) return encode([...fields, 0n, 0n, 0n]);
    const [parity, r, s] = sign(encode(chainId ? [...fields, chainId, 0n, 0n] : fields), wallet);
    return encode([...fields, parity + (chainId ? 35n + 2n * chainId : 27n), r, s]);
  }
  const fees = type === 1 ? [price] : [tip, price];
  const fields = [chainId ?? 0n, nonce, ...fees, ...call, accessList, ...(type === 4 ? [authorizations] : [])];
  return hexOf(type) + encode([...fields, ...(wallet ? sign(hexOf(type) + encode(fields), wallet) : [0n, 0n, 0n])]);
}

export function signAuthorization(chainId: bigint, delegate: string, nonce: bigint, wallet: Wallet): Field {
  return [chainId, delegate, nonce, ...sign(`05${encode([chainId, delegate, nonce])}`, wallet)];
}

function sign(bytes: string, { key }: Wallet): [parity: bigint, r: bigint, s: bigint] {
  const { yParity, r, s } = Secp256k1.sign({ payload: Hash.keccak256(`0x${bytes}`), privateKey: key });
  return [BigInt(yParity), BigInt(r), BigInt(s)];
}

function encode(fields: readonly Field[]): string {
  return Hex.from(Rlp.fromHex(fields.map(encodable))).slice(2);
}

function encodable(field: Field): Encodable {
  if (typeof field === "bigint") return `0x${field ? hexOf(field) : ""}`;
  return typeof field === "string" ? `0x${field}` : field.map(encodable);
}
