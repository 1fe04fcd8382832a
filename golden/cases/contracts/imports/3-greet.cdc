import Greeter, English as Local from 0x01

access(all) fun main() {
    log(Local.greeting)
    log(getAccount(0x01).contracts.borrow<&{Greeter}>(name: "English")?.greeting)
}
