import { createPublicClient, http } from "viem";
import { expect, test } from "vitest";
import { LEASE_MS, PAYEE } from "./market.mjs";
import { describeRecordings } from "./recordings";
import * as evmScenario from "./scenarios/evm.mjs";
import * as solanaScenario from "./scenarios/solana.mjs";

describeRecordings("evm", ({ open, notes: { request, receipt } }) => {
  test("a new payment leaves the stored transaction its nonce, and both are mined once", async () => {
    const world = await open();
    const { evm, openFacilitator } = await evmScenario.openChain(world);
    // The clock moves below, and must not make the transaction look stuck.
    const facilitator = openFacilitator({ stuckAfterMs: 3_600_000 });
    const settling = facilitator.settle(...(await evmScenario.signedRequest("next")));
    // What is in the way is sent again only after a wait.
    await expect
      .poll(async () => {
        await world.advance(500);
        return evm.balanceOf(PAYEE);
      })
      .toBe(20_000n);
    const next = await settling;
    const stranded = await facilitator.settle(...request, { idempotencyKey: "stranded" });

    expect([stranded, next]).toMatchObject([
      { success: true, transaction: receipt.transaction },
      { success: true },
    ]);
    const node = createPublicClient({ transport: http(evm.rpcUrl) });
    const mined = await Promise.all(
      [stranded, next].map(({ transaction: hash }) => node.getTransaction({ hash })),
    );
    expect(mined.map(({ nonce }) => nonce)).toEqual([0, 1]);
    expect(await evm.balanceOf(PAYEE)).toBe(20_000n);
  });
});

describeRecordings("solana", ({ open, notes: { request, receipt, id } }) => {
  test("a dropped transaction is followed up, and refused for good once its blockhash has expired", async () => {
    const world = await open();
    const { svm, openFacilitator } = await solanaScenario.openChain(world);
    const facilitator = openFacilitator();
    const { transaction, payer } = receipt;
    expect(await facilitator.getSettlement(id)).toMatchObject({ state: "pending", transaction, payer });

    svm.advanceSlots(1000);
    await world.advance(4 * LEASE_MS);
    await facilitator.reconcile();
    const reason = "invalid_exact_svm_blockhash_expired";
    expect(await facilitator.getSettlement(id)).toMatchObject({ state: "failed", reason, payer });
    const answer = await facilitator.settle(...request, { idempotencyKey: "dropped" });
    expect(answer).toMatchObject({ errorReason: reason, extra: { final: true } });
  });
});
