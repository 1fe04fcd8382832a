/// A view is a piece of metadata, asked for by its type. Contracts and resources offer views through these interfaces.
access(all) contract interface ViewResolver {
    /// `resourceType` picks one of the contract's resource types, where it has several.
    access(all) view fun getContractViews(resourceType: Type?): [Type]

    access(all) fun resolveContractView(resourceType: Type?, viewType: Type): AnyStruct?

    access(all) resource interface Resolver {
        access(all) view fun getViews(): [Type]

        /// Gives nil for a view that is not offered.
        access(all) fun resolveView(_ view: Type): AnyStruct?
    }

    /// Resolvers by ID; empty unless the implementation says otherwise.
    access(all) resource interface ResolverCollection {
        access(all) view fun borrowViewResolver(id: UInt64): &{Resolver}? {
            return nil
        }

        access(all) view fun getIDs(): [UInt64] {
            return []
        }
    }
}
