/// `destroy` runs no code, so a resource that must account for its own end is burned instead.
access(all) contract Burner {
    access(all) resource interface Burnable {
        access(contract) fun burnCallback()
    }

    /// Destroys a resource, calling a `Burnable` back first. Arrays and dictionaries burn element by element.
    access(all) fun burn(_ toBurn: @AnyResource?) {
        if let target <- toBurn {
            if let burnable <- target as? @{Burnable} {
                burnable.burnCallback()
                destroy burnable
            } else if let elements <- target as? @[AnyResource] {
                self.burnElements(<-elements)
            } else if let entries <- target as? @{HashableStruct: AnyResource} {
                self.burnEntries(<-entries)
            } else {
                destroy target
            }
        }
    }

    access(self) fun burnElements(_ elements: @[AnyResource]) {
        while elements.length != 0 {
            self.burn(<-elements.removeFirst())
        }
        destroy elements
    }

    access(self) fun burnEntries(_ entries: @{HashableStruct: AnyResource}) {
        for key in entries.keys {
            self.burn(<-entries.remove(key: key))
        }
        destroy entries
    }
}
