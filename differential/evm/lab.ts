/** The Cadence that a sequence calls. It numbers the addresses, since those of owned accounts differ from chain to chain. */
export const LAB = `import "EVM"
import "FlowToken"

access(all) contract Lab {
  access(self) let addresses: [EVM.EVMAddress]
  access(self) let owned: @{Int: EVM.CadenceOwnedAccount}

  access(all) fun at(_ index: Int): EVM.EVMAddress { return self.addresses[index] }

  access(all) fun know(_ address: String) { self.addresses.append(EVM.addressFromString(address)) }

  access(all) fun open() {
    let account <- EVM.createCadenceOwnedAccount()
    self.addresses.append(account.address())
    self.owned[self.addresses.length - 1] <-! account
  }

  access(all) fun ownedAt(_ index: Int): auth(EVM.Owner) &EVM.CadenceOwnedAccount {
    return (&self.owned[index] as auth(EVM.Owner) &EVM.CadenceOwnedAccount?)!
  }

  access(all) fun fund(_ index: Int, _ vault: @AnyResource) { self.addresses[index].deposit(from: <-(vault as! @FlowToken.Vault)) }

  // A byte of data costs less if it is zero. So each byte of an address comes again at the end, zero only if it was not.
  access(all) fun data(_ function: UInt8, _ anyone: Int, _ peer: Int, _ number: UInt256): [UInt8] {
    let data = [function].concat(EVM.encodeABI([self.addresses[anyone], self.addresses[peer], number]))
    for index in [anyone, peer] { for byte in self.addresses[index].bytes { data.append(byte == 0 ? 1 : 0) } }
    return data
  }

  access(all) fun show(_ result: EVM.Result, keeps: Bool) {
    let deployed = result.deployedContract?.toString() ?? ""
    log("result \\(result.status.rawValue) \\(result.errorCode) \\(result.gasUsed) \\(deployed) \\(String.encodeHex(result.data))")
    log("message \\(result.errorMessage)")
    if keeps && deployed != "" { self.know(deployed) }
  }

  access(all) fun report() {
    for index, address in self.addresses {
      let code = self.owned.containsKey(index) ? "owned" : String.encodeHex(address.codeHash())
      log("account \\(address.toString()) \\(address.nonce()) \\(address.balance().attoflow) \\(code)")
    }
  }

  init() {
    self.addresses = []
    self.owned <- {}
  }
}`;
