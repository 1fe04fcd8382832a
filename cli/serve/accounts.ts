// Flow hands out addresses in a fixed order. So to have the tenth account of the emulator, the ninth must be made first.

import { addressAt, indexOfAddress, SYSTEM_ACCOUNTS } from "../../network/rules/addresses.ts";
import { hashAlgorithms, signatureAlgorithms } from "../../runtime-js/cryptography/algorithms.ts";
import { type KnownAccount, publicKeyOf } from "../../server/model/keys.ts";
import { UsageError } from "../shell/usage-error.ts";
import { type Sendable, sendable } from "./sendable.ts";

export const MOST_ACCOUNTS = 1000;

/** It does without `FlowToken`, whose imports take longer to check than all the rest of a start. */
const CREATE_ACCOUNT = `import "FungibleToken"

transaction(publicKey: String, signatureAlgorithm: UInt8, hashAlgorithm: UInt8, keyCount: Int) {
  prepare(service: auth(BorrowValue) &Account) {
    let account = Account(payer: service)
    let key = PublicKey(
      publicKey: publicKey.decodeHex(),
      signatureAlgorithm: SignatureAlgorithm(rawValue: signatureAlgorithm)!
    )
    for _ in InclusiveRange(1, keyCount) {
      account.keys.add(publicKey: key, hashAlgorithm: HashAlgorithm(rawValue: hashAlgorithm)!, weight: 1000.0)
    }
    let vault = service.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Provider}>(from: /storage/flowTokenVault)!
    let receiver = account.capabilities.borrow<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)!
    receiver.deposit(from: <-vault.withdraw(amount: 1000.0))
  }
}
`;

/** The first `count` accounts of users, and as many more as it takes to reach those of the project. */
export function plannedAccounts(
  service: KnownAccount,
  ofProject: readonly KnownAccount[],
  count: number,
): KnownAccount[] {
  if (count > MOST_ACCOUNTS) throw new UsageError(`\`--num-accounts\` must be ${MOST_ACCOUNTS} at most, not ${count}`);
  const numberOf = ({ address }: KnownAccount) => (indexOfAddress("emulator", address) ?? 0) - SYSTEM_ACCOUNTS;
  const length = Math.max(count, ...ofProject.map(numberOf).filter((number) => number <= MOST_ACCOUNTS));
  return Array.from({ length }, (_, offset) => {
    const address = addressAt("emulator", SYSTEM_ACCOUNTS + offset + 1);
    const unnamed = { name: `account-${offset + 1}`, address, keyIndex: 0, key: service.key };
    return ofProject.find((account) => account.address === address) ?? unnamed;
  });
}

/** The transaction that makes the next account. A key at a later index gets copies before it. */
export function creationOf({ key, keyIndex }: KnownAccount): Sendable {
  return sendable(CREATE_ACCOUNT, [
    { type: "String", value: publicKeyOf(key).publicKey },
    { type: "UInt8", value: String(signatureAlgorithms[key.signatureAlgorithm]) },
    { type: "UInt8", value: String(hashAlgorithms[key.hashAlgorithm]) },
    { type: "Int", value: String(keyIndex + 1) },
  ]);
}
