import Election from 0x01

transaction(count: UInt64) {
    execute {
        var i: UInt64 = 1
        while i <= count {
            let status = i % 7 == 0 ? Election.Status.delegated : i % 31 == 0 ? Election.Status.suspended : Election.Status.active
            let delegate: Address? = status == Election.Status.delegated ? Address(i - 1) : nil
            let ranking = [Election.candidates[i * i % 5], Election.candidates[i % 5], Election.candidates[i / 3 % 5]]
            Election.register(Address(i), Election.Voter(stake: UFix64(i % 89) * 1.25, status: status, delegate: delegate), ranking: ranking)
            i = i + 1
        }
    }
}
