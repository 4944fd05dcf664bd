import { formatPayment } from "@tollway/core";
import { createTestClient, http, publicActions } from "viem";
import { onTestFinished } from "vitest";
import { authorizationTypedData, tokenDomain } from "../../packages/evm/src/exact/typed-data";
import { proxy } from "./http";
import { CENT } from "./world";

export function evmTools(evm) {
  const node = () =>
    createTestClient({ mode: "anvil", chain: evm.chain, transport: http(), cacheTime: 0 }).extend(
      publicActions,
    );
  return {
    node,
    sentCount: (blockTag = "pending", { address } = evm.facilitator) =>
      node().getTransactionCount({ address, blockTag }),

    /** The two arguments of verify and settle, for a payment signed with `change` applied. */
    async order(market, { offer: offerChange, signed, dialect = "v2", wallet, ...change } = {}) {
      const extra = { name: "USDC", version: "2" };
      const offer = {
        scheme: "exact",
        network: market.network,
        amount: CENT,
        asset: evm.usdc,
        payTo: market.seller.address,
        maxTimeoutSeconds: 60,
        extra,
        ...offerChange,
      };
      const payload = await (wallet ?? market.wallet).sign(offer, {});
      if (Object.keys(change).length > 0) {
        Object.assign(payload.authorization, change);
        payload.signature = await market.buyer.signTypedData(
          authorizationTypedData(tokenDomain(offer), payload.authorization),
        );
      }
      signed?.(payload);
      const payment = formatPayment({ dialect, ...offer, accepted: offer, payload, extensions: {} });
      const { amount, ...rest } = offer;
      return [
        payment,
        dialect === "v2"
          ? { ...rest, amount: `${amount}` }
          : { ...rest, network: evm.network, maxAmountRequired: `${amount}` },
      ];
    },

    async holdBlocks(mining = "manual") {
      await evm.setMining(mining);
      onTestFinished(() => evm.setMining("instant"));
    },

    /** Options for a chain whose calls pass `fault` one by one. */
    async through(fault, suffix = "") {
      const { url } = await proxy(evm.rpcUrl, ({ body, res }) =>
        fault(JSON.parse(body), (reply) => res.end(JSON.stringify(reply))),
      );
      return { rpcUrl: url + suffix, rpcBatchSize: 1 };
    },
  };
}
