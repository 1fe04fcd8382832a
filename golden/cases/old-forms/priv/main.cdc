access(all) struct Safe {
    priv fun open() {}
}
