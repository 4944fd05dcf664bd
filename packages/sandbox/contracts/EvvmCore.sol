// SPDX-License-Identifier: MIT
// A stand-in for the payment function of an EVVM core. Like the real one, it logs nothing.
pragma solidity ^0.8.30;

contract EvvmCore {
    uint256 public constant getEvvmID = 1;
    mapping(address user => mapping(address token => uint256)) public getBalance;
    mapping(address user => mapping(uint256 nonce => bool)) public getIfUsedAsyncNonce;
    mapping(address user => uint256) public getNextCurrentSyncNonce;

    error SenderMismatch();
    error OriginMismatch();
    error InvalidSignature();
    error AsyncNonceAlreadyUsed();
    error SyncNonceMismatch();
    error InsufficientBalance();

    // Not in the real core, where balances come from deposits.
    function mint(address token, address to, uint256 amount) external {
        getBalance[to][token] += amount;
    }

    // The real core gives priorityFee to a sender who stakes. Nobody stakes here, so it is signed and not charged.
    function pay(
        address from,
        address to_address,
        string calldata to_identity,
        address token,
        uint256 amount,
        uint256 priorityFee,
        address senderExecutor,
        address originExecutor,
        uint256 nonce,
        bool isAsyncExec,
        bytes calldata signature
    ) external {
        require(senderExecutor == address(0) || senderExecutor == msg.sender, SenderMismatch());
        require(originExecutor == address(0) || originExecutor == tx.origin, OriginMismatch());

        bytes32 action = keccak256(abi.encode("pay", to_address, to_identity, token, amount, priorityFee));
        bytes memory text = bytes.concat(inDecimal(getEvvmID), ",", inHex(bytes20(senderExecutor), 20), ",");
        text = bytes.concat(text, inHex(action, 32), ",", inHex(bytes20(originExecutor), 20), ",");
        text = bytes.concat(text, inDecimal(nonce), isAsyncExec ? bytes(",true") : bytes(",false"));
        require(signerOf(text, signature) == from, InvalidSignature());

        if (isAsyncExec) {
            require(!getIfUsedAsyncNonce[from][nonce], AsyncNonceAlreadyUsed());
            getIfUsedAsyncNonce[from][nonce] = true;
        } else {
            require(getNextCurrentSyncNonce[from]++ == nonce, SyncNonceMismatch());
        }

        require(bytes(to_identity).length == 0, "The sandbox has no name service");
        require(getBalance[from][token] >= amount, InsufficientBalance());
        getBalance[from][token] -= amount;
        getBalance[to_address][token] += amount;
    }

    // As lenient as the real core: v may be 0 or 1, and s may be high.
    function signerOf(bytes memory text, bytes calldata signature) private pure returns (address) {
        require(signature.length == 65, "Invalid signature length");
        uint8 v = uint8(signature[64]);
        if (v < 27) v += 27;
        require(v == 27 || v == 28, "Invalid signature value");
        bytes32 digest = keccak256(bytes.concat("\x19Ethereum Signed Message:\n", inDecimal(text.length), text));
        return ecrecover(digest, v, bytes32(signature[:32]), bytes32(signature[32:64]));
    }

    function inDecimal(uint256 value) private pure returns (bytes memory text) {
        do {
            text = bytes.concat(bytes1(uint8(48 + (value % 10))), text);
            value /= 10;
        } while (value > 0);
    }

    function inHex(bytes32 word, uint256 size) private pure returns (bytes memory) {
        bytes16 digits = "0123456789abcdef";
        bytes memory text = new bytes(2 * size);
        for (uint256 i = 0; i < size; i++) {
            text[2 * i] = digits[uint8(word[i]) >> 4];
            text[2 * i + 1] = digits[uint8(word[i]) & 15];
        }
        return bytes.concat("0x", text);
    }
}
