import { Connection, VersionedTransaction } from "@solana/web3.js";
import { decodePayment } from "@tollway/core";
import { createPublicClient, http, parseAbiItem } from "viem";

const CENT = 10_000n;

/** What names a payment on its chain: the EVM nonce, or the signed Solana message. */
function markOf(header) {
  const { authorization, transaction } = decodePayment(header).payload;
  if (authorization) return authorization.nonce;
  return Buffer.from(
    VersionedTransaction.deserialize(Buffer.from(transaction, "base64")).message.serialize(),
  ).toString("base64");
}

async function chargesOnChain({ evm, svm }) {
  const event = parseAbiItem("event AuthorizationUsed(address indexed authorizer, bytes32 indexed nonce)");
  const logs = await createPublicClient({ transport: http(evm.rpcUrl, { timeout: 120_000 }) }).getLogs({
    address: evm.usdc,
    event,
    fromBlock: 0n,
  });
  const marks = logs.map(({ args }) => args.nonce);
  const connection = new Connection(svm.rpcUrl, "confirmed");
  for (const { signature } of svm.transactions().filter(({ err }) => !err)) {
    const { transaction } = await connection.getTransaction(signature, { maxSupportedTransactionVersion: 0 });
    marks.push(Buffer.from(transaction.message.serialize()).toString("base64"));
  }
  return marks;
}

function auditHandlers(events) {
  const [running, stored, violations] = [new Map(), new Set(), []];
  for (const { type, id, pid, victim } of events) {
    if (type === "start" && running.has(id)) violations.push(`handler ran twice at once: ${id}`);
    if (type === "start" && stored.has(id))
      violations.push(`handler ran after its response was stored: ${id}`);
    if (type === "start") running.set(id, pid);
    if (type === "end") running.delete(id);
    if (type === "stored") stored.add(id);
    if (type === "killed")
      for (const [payment, owner] of running) if (owner === victim) running.delete(payment);
  }
  return violations;
}

/** Checks the promises against the chains' own records. */
export async function audit(sandbox, events) {
  const ofType = (wanted) => events.filter(({ type }) => type === wanted);
  const callOf = new Map(ofType("signed").map(({ call, header }) => [markOf(header), call]));
  const violations = auditHandlers(events);
  for (const { role, code } of ofType("crashed"))
    violations.push(`a ${role} stopped by itself, with code ${code}`);
  const charged = new Set();
  const marks = await chargesOnChain(sandbox);
  for (const mark of marks) {
    const call = callOf.get(mark);
    if (call === undefined) violations.push(`a charge belongs to no call: ${mark}`);
    if (charged.has(call)) violations.push(`charged twice: call ${call}`);
    charged.add(call);
  }

  const { evm, svm } = sandbox;
  const earned = (await evm.balanceOf(evm.seller.address)) + (await svm.balanceOf(svm.seller.publicKey));
  if (earned !== BigInt(marks.length) * CENT)
    violations.push(`the seller holds ${earned} for ${marks.length} charges`);

  for (const { url, content } of ofType("left")) {
    const call = Number(url.split("/").at(-1));
    if (!charged.has(call) || content !== `content ${call}`) violations.push(`content left unpaid: ${url}`);
  }
  const served = new Set(ofType("received").map(({ call }) => call));
  for (const call of charged) if (!served.has(call)) violations.push(`charged and not served: call ${call}`);
  return {
    charged: charged.size,
    served: served.size,
    signatures: callOf.size,
    gaveUp: ofType("gave up"),
    violations,
  };
}
