// SPDX-License-Identifier: MIT
// Stand-ins for x402's two Permit2 proxies: the deployed contracts' ABI and order of checks, not their code.
pragma solidity ^0.8.30;

struct TokenPermissions { address token; uint256 amount; }
struct PermitTransferFrom { TokenPermissions permitted; uint256 nonce; uint256 deadline; }
struct TransferDetails { address to; uint256 requestedAmount; }
struct TokenPermit { uint256 value; uint256 deadline; bytes32 r; bytes32 s; uint8 v; }

interface Permit2 {
    function permitWitnessTransferFrom(
        PermitTransferFrom calldata, TransferDetails calldata, address, bytes32, string calldata, bytes calldata
    ) external;
}

interface Permittable {
    function permit(address, address, uint256, uint256, uint8, bytes32, bytes32) external;
}

string constant TYPE_PREFIX = "Witness witness)TokenPermissions(address token,uint256 amount)";

abstract contract Permit2Proxy {
    address public constant PERMIT2 = 0x000000000022D473030F116dDEE9F6B43aC78BA3;

    // Never back to zero, so that it costs the gas that the real guard does.
    uint256 private gate;

    event Settled();
    event SettledWithPermit();
    event EIP2612PermitFailedWithReason(address indexed token, address indexed owner, string reason);
    event EIP2612PermitFailedWithPanic(address indexed token, address indexed owner, uint256 errorCode);
    event EIP2612PermitFailedWithData(address indexed token, address indexed owner, bytes data);

    error InvalidAmount();
    error InvalidDestination();
    error InvalidOwner();
    error InvalidPermit2Address();
    error PaymentTooEarly();
    error Permit2612AmountMismatch();
    error ReentrancyGuardReentrantCall();

    modifier alone() {
        require(gate != 2, ReentrancyGuardReentrantCall());
        gate = 2;
        _;
        gate = 1;
    }

    function witnessType() internal pure virtual returns (string memory);

    function WITNESS_TYPEHASH() public pure returns (bytes32) {
        return keccak256(bytes(witnessType()));
    }

    function WITNESS_TYPE_STRING() public pure returns (string memory) {
        return string.concat(TYPE_PREFIX, witnessType());
    }

    // Anyone can submit a permit first, so one that fails is logged and the allowance decides.
    function tryPermit(TokenPermit calldata given, TokenPermissions calldata wanted, address owner) internal {
        require(given.value == wanted.amount, Permit2612AmountMismatch());
        address token = wanted.token;
        try Permittable(token).permit(owner, PERMIT2, given.value, given.deadline, given.v, given.r, given.s) {}
        catch Error(string memory reason) { emit EIP2612PermitFailedWithReason(token, owner, reason); }
        catch Panic(uint256 code) { emit EIP2612PermitFailedWithPanic(token, owner, code); }
        catch (bytes memory data) { emit EIP2612PermitFailedWithData(token, owner, data); }
    }

    function pull(
        PermitTransferFrom calldata permit,
        TransferDetails memory details,
        address owner,
        uint256 validAfter,
        bytes memory witness,
        bytes calldata signature
    ) internal {
        require(details.requestedAmount > 0, InvalidAmount());
        require(owner != address(0), InvalidOwner());
        require(details.to != address(0), InvalidDestination());
        require(validAfter <= block.timestamp, PaymentTooEarly());
        bytes32 hash = keccak256(bytes.concat(WITNESS_TYPEHASH(), witness));
        Permit2(PERMIT2).permitWitnessTransferFrom(permit, details, owner, hash, WITNESS_TYPE_STRING(), signature);
    }
}

contract ExactProxy is Permit2Proxy {
    struct Witness { address to; uint256 validAfter; }

    function witnessType() internal pure override returns (string memory) {
        return "Witness(address to,uint256 validAfter)";
    }

    function settle(PermitTransferFrom calldata permit, address owner, Witness calldata witness, bytes calldata signature)
        external alone
    {
        TransferDetails memory details = TransferDetails(witness.to, permit.permitted.amount);
        pull(permit, details, owner, witness.validAfter, abi.encode(witness), signature);
        emit Settled();
    }

    function settleWithPermit(
        TokenPermit calldata permit2612,
        PermitTransferFrom calldata permit,
        address owner,
        Witness calldata witness,
        bytes calldata signature
    ) external alone {
        tryPermit(permit2612, permit.permitted, owner);
        TransferDetails memory details = TransferDetails(witness.to, permit.permitted.amount);
        pull(permit, details, owner, witness.validAfter, abi.encode(witness), signature);
        emit SettledWithPermit();
    }
}

contract UptoProxy is Permit2Proxy {
    struct Witness { address to; address facilitator; uint256 validAfter; }

    error AmountExceedsPermitted();
    error UnauthorizedFacilitator();

    modifier within(uint256 amount, uint256 maximum, address facilitator) {
        require(amount <= maximum, AmountExceedsPermitted());
        require(msg.sender == facilitator, UnauthorizedFacilitator());
        _;
    }

    function witnessType() internal pure override returns (string memory) {
        return "Witness(address to,address facilitator,uint256 validAfter)";
    }

    function settle(
        PermitTransferFrom calldata permit,
        uint256 amount,
        address owner,
        Witness calldata witness,
        bytes calldata signature
    ) external alone within(amount, permit.permitted.amount, witness.facilitator) {
        pull(permit, TransferDetails(witness.to, amount), owner, witness.validAfter, abi.encode(witness), signature);
        emit Settled();
    }

    function settleWithPermit(
        TokenPermit calldata permit2612,
        PermitTransferFrom calldata permit,
        uint256 amount,
        address owner,
        Witness calldata witness,
        bytes calldata signature
    ) external alone within(amount, permit.permitted.amount, witness.facilitator) {
        tryPermit(permit2612, permit.permitted, owner);
        pull(permit, TransferDetails(witness.to, amount), owner, witness.validAfter, abi.encode(witness), signature);
        emit SettledWithPermit();
    }
}
