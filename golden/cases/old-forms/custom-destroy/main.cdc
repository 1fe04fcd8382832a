access(all) resource Coin {
    destroy() {
        log("gone")
    }
}
