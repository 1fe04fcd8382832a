import Savings from 0x01

transaction {
    prepare(signer: &Account) { log(signer.address) }

    execute {
        Savings.spend(500.0)
    }
}
