access(all) resource interface Receiver {}
access(all) resource Vault: Receiver {}

access(all) fun deposit(into vault: &Vault{Receiver}) {}
