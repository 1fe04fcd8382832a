access(all) fun show(_ value: Int) {}
access(all) fun show(_ value: String) {}
