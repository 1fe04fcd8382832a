access(all) entitlement Open
access(all) entitlement Lock

access(all) struct Door {
    access(Open | Lock) fun touch(): String {
        return "touched"
    }

    access(Open, Lock) fun rekey(): String {
        return "rekeyed"
    }
}

access(all) fun main() {
    let master = &Door() as auth(Open, Lock) &Door
    log(master.rekey())
    let guest: auth(Open) &Door = master
    log(guest.touch())
    log((guest as? auth(Lock) &Door) == nil)
}
