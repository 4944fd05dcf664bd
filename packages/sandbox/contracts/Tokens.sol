// SPDX-License-Identifier: MIT
// Test tokens, which anyone can mint. They have no constructors, so the sandbox can place their code directly.
pragma solidity ^0.8.30;

abstract contract Ledger {
    uint256 public totalSupply;
    mapping(address => uint256) public balanceOf;
    mapping(address => mapping(address => uint256)) public allowance;

    event Transfer(address indexed from, address indexed to, uint256 value);
    event Approval(address indexed owner, address indexed spender, uint256 value);

    function mint(address to, uint256 value) external {
        totalSupply += value;
        balanceOf[to] += value;
        emit Transfer(address(0), to, value);
    }

    function move(address from, address to, uint256 value) internal {
        require(balanceOf[from] >= value, "ERC20: transfer amount exceeds balance");
        balanceOf[from] -= value;
        balanceOf[to] += value;
        emit Transfer(from, to, value);
    }

    function allow(address owner, address spender, uint256 value) internal {
        allowance[owner][spender] = value;
        emit Approval(owner, spender, value);
    }

    function spend(address from, address to, uint256 value) internal {
        uint256 allowed = allowance[from][msg.sender];
        require(allowed >= value, "ERC20: insufficient allowance");
        if (allowed != type(uint256).max) allowance[from][msg.sender] = allowed - value;
        move(from, to, value);
    }
}

abstract contract Erc20 is Ledger {
    function transfer(address to, uint256 value) external returns (bool) {
        move(msg.sender, to, value);
        return true;
    }

    function transferFrom(address from, address to, uint256 value) external returns (bool) {
        spend(from, to, value);
        return true;
    }

    function approve(address spender, uint256 value) external returns (bool) {
        allow(msg.sender, spender, value);
        return true;
    }
}

contract PlainToken is Erc20 {
    string public constant name = "Plain Token";
    string public constant symbol = "PLAIN";
    uint8 public constant decimals = 18;
}

// The two habits of USDT on Ethereum that break callers.
contract NonStandardToken is Ledger {
    string public constant name = "Non-standard Token";
    string public constant symbol = "ODD";
    uint8 public constant decimals = 6;

    function transfer(address to, uint256 value) external {
        move(msg.sender, to, value);
    }

    function transferFrom(address from, address to, uint256 value) external {
        spend(from, to, value);
    }

    function approve(address spender, uint256 value) external {
        require(value == 0 || allowance[msg.sender][spender] == 0);
        allow(msg.sender, spender, value);
    }
}

// EIP-2612 and EIP-5267. Like most such tokens, it has no version().
contract PermitToken is Erc20 {
    string public constant name = "Permit Token";
    string public constant symbol = "PERMIT";
    uint8 public constant decimals = 6;
    string private constant VERSION = "1";
    bytes32 private constant DOMAIN_TYPE =
        keccak256("EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)");
    bytes32 private constant PERMIT_TYPE =
        keccak256("Permit(address owner,address spender,uint256 value,uint256 nonce,uint256 deadline)");
    uint256 private constant HALF_ORDER = 0x7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0;

    mapping(address => uint256) public nonces;

    function eip712Domain()
        external view returns (bytes1, string memory, string memory, uint256, address, bytes32, uint256[] memory)
    {
        return (0x0f, name, VERSION, block.chainid, address(this), 0, new uint256[](0));
    }

    function DOMAIN_SEPARATOR() public view returns (bytes32) {
        return keccak256(abi.encode(DOMAIN_TYPE, keccak256(bytes(name)), keccak256(bytes(VERSION)), block.chainid, this));
    }

    function permit(address owner, address spender, uint256 value, uint256 deadline, uint8 v, bytes32 r, bytes32 s)
        external
    {
        require(block.timestamp <= deadline, "ERC20Permit: expired deadline");
        bytes32 message = keccak256(abi.encode(PERMIT_TYPE, owner, spender, value, nonces[owner]++, deadline));
        address signer = ecrecover(keccak256(bytes.concat("\x19\x01", DOMAIN_SEPARATOR(), message)), v, r, s);
        require(signer == owner && owner != address(0) && uint256(s) <= HALF_ORDER, "ERC20Permit: invalid signature");
        allow(owner, spender, value);
    }
}

contract Erc1967Proxy {
    uint256 private constant SLOT = uint256(keccak256("eip1967.proxy.implementation")) - 1;

    fallback(bytes calldata input) external returns (bytes memory) {
        uint256 slot = SLOT;
        address implementation;
        assembly ("memory-safe") { implementation := sload(slot) }
        (bool ok, bytes memory output) = implementation.delegatecall(input);
        if (ok) return output;
        assembly ("memory-safe") { revert(add(output, 32), mload(output)) }
    }
}
