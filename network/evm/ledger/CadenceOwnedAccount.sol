// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

/// The code at the address of each Cadence-owned account. Only the Cadence resource can act for the account, so all
/// that this does is to accept what others send, and to tell them whether a signature is its owner's.
///
/// `npm run solidity` compiles it into `account-code.ts`.
contract CadenceOwnedAccount {
    address public constant cadenceArch = address(uint160(1 << 64) + 1);

    receive() external payable {}

    /// ERC-721.
    function onERC721Received(address, address, uint256, bytes calldata) external pure returns (bytes4) {
        return msg.sig;
    }

    /// ERC-777.
    function tokensReceived(address, address, address, uint256, bytes calldata, bytes calldata) external pure {}

    /// ERC-1155.
    function onERC1155Received(address, address, uint256, uint256, bytes calldata) external pure returns (bytes4) {
        return msg.sig;
    }

    /// ERC-1155.
    function onERC1155BatchReceived(address, address, uint256[] calldata, uint256[] calldata, bytes calldata)
        external
        pure
        returns (bytes4)
    {
        return msg.sig;
    }

    /// ERC-165. An interface's identifier is its selectors, combined. Flow does not list ERC-1271 here.
    function supportsInterface(bytes4 identifier) external pure returns (bool) {
        return identifier == msg.sig || identifier == this.onERC721Received.selector
            || identifier == this.tokensReceived.selector
            || identifier == this.onERC1155Received.selector ^ this.onERC1155BatchReceived.selector;
    }

    /// ERC-1271. The signature is a proof of ownership, which Cadence checks.
    function isValidSignature(bytes32 digest, bytes calldata proof) external view returns (bytes4) {
        // Arch has no code, which Solidity overlooks only because the call returns a value.
        return Arch(cadenceArch).verifyCOAOwnershipProof(address(this), digest, proof) ? msg.sig : ~bytes4(0);
    }
}

interface Arch {
    function verifyCOAOwnershipProof(address account, bytes32 digest, bytes calldata proof) external view returns (bool);
}
