import "EVM"
import "ViewResolver"

/// The views of tokens that exist both in Cadence and in the EVM.
access(all) contract CrossVMMetadataViews {
    access(all) enum VM: UInt8 {
        access(all) case Cadence
        access(all) case EVM
    }

    /// Pairs a Cadence type with an EVM contract; `nativeVM` is the side that mints.
    access(all) struct EVMPointer {
        access(all) let cadenceType: Type
        access(all) let cadenceContractAddress: Address
        access(all) let evmContractAddress: EVM.EVMAddress
        access(all) let nativeVM: VM

        init(cadenceType: Type, cadenceContractAddress: Address, evmContractAddress: EVM.EVMAddress, nativeVM: VM) {
            self.cadenceType = cadenceType
            self.cadenceContractAddress = cadenceContractAddress
            self.evmContractAddress = evmContractAddress
            self.nativeVM = nativeVM
        }
    }

    access(all) fun getEVMPointer(_ viewResolver: &{ViewResolver.Resolver}): EVMPointer? {
        return viewResolver.resolveView(Type<EVMPointer>()) as? EVMPointer
    }

    /// Encoded metadata that travels with a token into the EVM.
    access(all) struct EVMBytesMetadata {
        access(all) let bytes: EVM.EVMBytes

        init(bytes: EVM.EVMBytes) {
            self.bytes = bytes
        }
    }

    access(all) fun getEVMBytesMetadata(_ viewResolver: &{ViewResolver.Resolver}): EVMBytesMetadata? {
        return viewResolver.resolveView(Type<EVMBytesMetadata>()) as? EVMBytesMetadata
    }
}
