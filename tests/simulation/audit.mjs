import { Connection, VersionedTransaction } from "@solana/web3.js";
import { decodePayment, decodeReceipt } from "@tollway/core";
import { paywall } from "@tollway/express";
import { redisStore } from "@tollway/store/redis";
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

/** Whether the receipt's transaction has succeeded on its chain, as of now. */
export async function isOnChain({ evm, svm }, header) {
  const { transaction } = header ? decodeReceipt(header) : {};
  if (!transaction?.startsWith("0x"))
    return svm.transactions().findLast(({ signature }) => signature === transaction)?.err === null;
  const receipt = await createPublicClient({ transport: http(evm.rpcUrl) })
    .getTransactionReceipt({ hash: transaction })
    .catch(() => undefined);
  return receipt?.status === "success";
}

async function readLedger({ evm }, redis) {
  const store = redisStore(redis.url);
  const pay = paywall({ payTo: { [evm.network]: evm.seller.address }, facilitator: evm.rpcUrl, store });
  await pay.close();
  const pages = [await pay.payments.list({ limit: 1000 })];
  while (pages.at(-1).cursor)
    pages.push(await pay.payments.list({ limit: 1000, cursor: pages.at(-1).cursor }));
  await store.close();
  return pages.flatMap(({ payments }) => payments);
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
export async function audit(sandbox, redis, events) {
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

  for (const { url, content, paid } of ofType("left")) {
    const call = Number(url.split("/").at(-1));
    if (!paid || !charged.has(call) || content !== `content ${call}`)
      violations.push(`content left unpaid: ${url}`);
  }
  const served = new Set(ofType("received").map(({ call }) => call));
  for (const call of charged) if (!served.has(call)) violations.push(`charged and not served: call ${call}`);
  for (const { call, last } of ofType("gave up")) violations.push(`gave up on call ${call}: ${last}`);

  const ledger = await readLedger(sandbox, redis);
  const listed = new Set(
    ledger.filter(({ state }) => state !== "failed").map(({ route }) => Number(route.split("/").at(-1))),
  );
  for (const call of charged)
    if (!listed.has(call)) violations.push(`charged and not in the ledger: call ${call}`);
  const states = {};
  for (const { state } of ledger) states[state] = (states[state] ?? 0) + 1;
  return { charged: charged.size, served: served.size, signatures: callOf.size, ledger: states, violations };
}
