import "HelloWorld"

access(all) fun main(name: String): String {
    return HelloWorld.greet(name)
}
