// SPDX-License-Identifier: MIT
pragma solidity ^0.8.20;

/// An ERC-1271 wallet. Its signature is a tag byte and then its owner's, so no token can take it for a key's.
contract Wallet {
    address private immutable owner;

    constructor(address owner_) {
        owner = owner_;
    }

    function isValidSignature(bytes32 hash, bytes calldata signature) external view returns (bytes4) {
        if (signature[0] == 0xff) while (true) {}
        address signer = ecrecover(hash, uint8(signature[65]), bytes32(signature[1:33]), bytes32(signature[33:65]));
        return signer == owner ? this.isValidSignature.selector : bytes4(0);
    }
}

contract Factory {
    function deploy(address owner) external returns (address) {
        return address(new Wallet{salt: 0}(owner));
    }
}

/// Code for an EIP-7702 account, which accepts the account's own key.
contract Delegate {
    function isValidSignature(bytes32 hash, bytes calldata signature) external view returns (bytes4) {
        address signer = ecrecover(hash, uint8(signature[64]), bytes32(signature[:32]), bytes32(signature[32:64]));
        return signer == address(this) ? this.isValidSignature.selector : bytes4(0);
    }
}
