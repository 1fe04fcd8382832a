// For this folder's tests: a chain on which the service account has a Cadence-owned account, `coa`.

import { type Chain, type ChainOptions, createChain, type Outcome } from "../../emulator/index.ts";

const PRELUDE = `import "EVM" import "FlowToken" import "FungibleToken"
transaction { prepare(service: auth(Storage, Keys, Capabilities) &Account) {
  let stored = service.storage.borrow<auth(EVM.Owner) &EVM.CadenceOwnedAccount>(from: /storage/coa)
  if stored == nil { service.storage.save(<-EVM.createCadenceOwnedAccount(), to: /storage/coa) }
  let coa = service.storage.borrow<auth(EVM.Owner) &EVM.CadenceOwnedAccount>(from: /storage/coa)!
  let flow = service.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)!
  let zero = EVM.Balance(attoflow: 0)
  let at = fun (_ digits: String): EVM.EVMAddress { return EVM.addressFromString(digits) }
  let fund = fun (_ to: EVM.EVMAddress) { to.deposit(from: <-(flow.withdraw(amount: 1.0) as! @FlowToken.Vault)) }
  let deploy = fun (_ code: String): EVM.Result { return coa.deploy(code: code.decodeHex(), gasLimit: 200_000, value: zero) }
  let call = fun (_ to: EVM.EVMAddress, _ data: [UInt8]): EVM.Result { return coa.call(to: to, data: data, gasLimit: 200_000, value: zero) }
  let show = fun (_ result: EVM.Result) { log("\\(result.errorCode) \\(result.gasUsed) \\(result.errorMessage) \\(String.encodeHex(result.data))") }`;

/** The line on which a test's own statements start. */
export const FIRST_LINE = PRELUDE.split("\n").length + 1;

export interface EvmChain {
  readonly chain: Chain;
  send(statements: string, gasLimit?: number): Outcome;
  /** What the statements log, with no quotes or spaces around it. */
  logs(statements: string): string[];
}

export function evmChain(options: ChainOptions = {}): EvmChain {
  const chain = createChain(options);
  const service = options.network === "emulator" ? "0xf8d6e0586b0a20c7" : "0x01";
  const send = (statements: string, gasLimit?: number) =>
    chain.transaction(`${PRELUDE}\n${statements}\n} }`, { signers: [service], path: "send.cdc", gasLimit });
  send("");
  return { chain, send, logs: (statements) => send(statements).logs.map((log) => log.replace(/^"| *"$/g, "")) };
}

export function word(number: number | bigint): string {
  return number.toString(16).padStart(64, "0");
}
