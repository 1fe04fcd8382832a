import Savings from 0x01

transaction {
    prepare(signer: &Account) {}

    execute {
        Savings.spend(500.0)
    }
}
