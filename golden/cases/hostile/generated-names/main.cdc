// The compiler's own names are these with a `$`, which is also how it names a type.
access(all) struct link {}
access(all) struct runtime {}
access(all) struct body {}
access(all) struct value1 {}

access(all) struct interface Checked {
    access(all) fun accept(_ value: AnyStruct) {
        pre {
            value.isInstance(Type<body>())
        }
    }
}

access(all) struct Gate: Checked {
    access(all) fun accept(_ value: AnyStruct) {
        log(value.isInstance(Type<link>()))
    }
}

access(all) fun main() {
    Gate().accept(body())
    let append = [value1()].append
    append(value1())
    log([link().getType() == Type<link>(), runtime().getType() == Type<runtime>()])
}
