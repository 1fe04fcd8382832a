// A script that logs all that a history can have stored. It imports nothing, so it runs whatever happens to the contracts.

import type { Result, Step } from "../base/steps.ts";
import { ACCOUNTS, INBOX_NAMES, PUBLIC_PATHS, RESOURCE_PATHS, STRUCT_PATHS } from "./model/world.ts";

const paths = (domain: string, names: readonly string[]) => `[${names.map((name) => `/${domain}/${name}`).join(", ")}]`;

/** Whatever has an open order goes into a dictionary, whose entries the comparison sorts. */
const SOURCE = `access(all) resource Probe {}

access(all) fun main(skipped: Int) {
  var parts = 0
  fun begins(_ name: String): Bool {
    parts = parts + 1
    if parts > skipped { log("part \\(parts): \\(name)") }
    return parts > skipped
  }
  let addresses: [Address] = [${ACCOUNTS.map((each) => `0x0${each}`).join(", ")}]
  for address in addresses {
    let account = getAuthAccount<auth(Storage, Capabilities, Inbox) &Account>(address)
    let storage = account.storage
    let stored = storage.storagePaths
    if begins("the paths of \\(address)") {
      let types: {String: Type} = {}
      storage.forEachStored(fun (path: StoragePath, type: Type): Bool { types[path.toString()] = type; return true })
      storage.forEachPublic(fun (path: PublicPath, type: Type): Bool { types[path.toString()] = type; return true })
      log([stored.length, storage.publicPaths.length, types])
    }
    for path in ${paths("storage", [...STRUCT_PATHS, ...RESOURCE_PATHS])} {
      if stored.contains(path) && begins("\\(address)\\(path)") {
        let type = storage.type(at: path)!
        log(type)
        if type == Type<Never?>() { continue }
        let isResource = type.isSubtype(of: Type<@AnyResource>())
        if isResource {
          // The log of a reference to storage does not show the value.
          let loaded <- [<-storage.load<@AnyResource>(from: path)]
          log(&loaded as &[AnyResource?])
          storage.save(<-loaded, to: StoragePath(identifier: "read\\(parts)")!)
        } else {
          log(storage.copy<AnyStruct>(from: path))
        }
      }
    }
    let nextID = account.capabilities.account.issue<&Account>().id
    var id: UInt64 = 1
    while id < nextID {
      if begins("capability \\(id)") {
        if let controller = account.capabilities.storage.getController(byCapabilityID: id) {
          let path = controller.target()
          let capability = controller.capability
          log([capability, controller.tag, path, account.capabilities.storage.getControllers(forPath: path).length])
        } else {
          log(account.capabilities.account.getController(byCapabilityID: id)?.tag)
        }
      }
      id = id + 1
    }
    for path in ${paths("public", PUBLIC_PATHS)} {
      if account.capabilities.exists(path) && begins("\\(address)\\(path)") { log(account.capabilities.unpublish(path)) }
    }
    if begins("the inbox of \\(address)") {
      for provider in addresses {
        if let found = account.inbox.claim<&AnyStruct>("${INBOX_NAMES.struct}", provider: provider) { log(found) }
        if let found = account.inbox.claim<&AnyResource>("${INBOX_NAMES.resource}", provider: provider) { log(found) }
      }
    }
    account.keys.forEach(fun (key: AccountKey): Bool {
      if begins("key") { log([key.keyIndex, key.weight, key.hashAlgorithm.rawValue, key.isRevoked]) }
      return true
    })
    for name in account.contracts.names {
      if begins("\\(name) at \\(address)") {
        log(account.contracts.get(name: name)!.code.length)
        log(account.contracts.borrow<&AnyStruct>(name: name))
      }
    }
  }
  let probe <- create Probe()
  log(probe.uuid)
  destroy probe
}`;

export function isReadBack(step: Step): boolean {
  return "script" in step && step.script === SOURCE;
}

/** A broken value ends the script, so it is run again from the part after that one. */
export function readBack(perform: (step: Step) => Result): void {
  for (let skipped: string | undefined = "0"; skipped !== undefined; ) {
    const { error, diagnostics, logs = [] } = perform({ script: SOURCE, args: [{ type: "Int", value: skipped }] });
    skipped = (error ?? diagnostics) && logs.map((line) => /^"part (\d+):/.exec(line)?.[1]).findLast(Boolean);
  }
}
