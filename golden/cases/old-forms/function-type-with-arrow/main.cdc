access(all) fun apply(change: (Int) -> Int) {}
