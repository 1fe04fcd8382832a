transaction {
    prepare(signer: AuthAccount) {}
}
