import { createKeyPairSignerFromBytes } from "@solana/kit";
import { x402Facilitator } from "@x402/core/facilitator";
import { HTTPFacilitatorClient } from "@x402/core/server";
import { toFacilitatorEvmSigner } from "@x402/evm";
import { ExactEvmScheme as EvmBuyerScheme } from "@x402/evm/exact/client";
import { registerExactEvmScheme } from "@x402/evm/exact/facilitator";
import { ExactEvmScheme as EvmSellerScheme } from "@x402/evm/exact/server";
import { UptoEvmScheme as UptoFacilitatorScheme } from "@x402/evm/upto/facilitator";
import { paymentMiddleware, x402ResourceServer } from "@x402/express";
import { wrapFetchWithPayment, x402Client } from "@x402/fetch";
import { toFacilitatorSvmSigner } from "@x402/svm";
import { ExactSvmScheme as SvmBuyerScheme } from "@x402/svm/exact/client";
import { registerExactSvmScheme } from "@x402/svm/exact/facilitator";
import { ExactSvmScheme as SvmSellerScheme } from "@x402/svm/exact/server";
import { ExactSvmSchemeV1 } from "@x402/svm/exact/v1/client";
import express from "express";
import { createWalletClient, http, publicActions } from "viem";
import { listen } from "./http";

/** The official SDK's three roles on the sandbox's EVM chain. */
export function officialEvm(evm) {
  return {
    register(facilitator) {
      const client = createWalletClient({
        account: evm.facilitator,
        chain: evm.chain,
        transport: http(),
        pollingInterval: 20,
      }).extend(publicActions);
      const signer = toFacilitatorEvmSigner({ ...client, address: evm.facilitator.address });
      registerExactEvmScheme(facilitator, { signer, networks: "eip155:84532" });
      facilitator
        .register("eip155:84532", new UptoFacilitatorScheme(signer))
        .registerExtension({ key: "eip2612GasSponsoring" });
    },
    sellerScheme: () => new EvmSellerScheme(),
    buyerScheme: (buyer) => new EvmBuyerScheme(buyer),
  };
}

/** The same on the sandbox's Solana chain. */
export function officialSvm(svm) {
  const kitSigner = (keypair) => createKeyPairSignerFromBytes(keypair.secretKey);
  return {
    async register(facilitator) {
      const signer = toFacilitatorSvmSigner(await kitSigner(svm.facilitator), { defaultRpcUrl: svm.rpcUrl });
      registerExactSvmScheme(facilitator, { signer, networks: "solana:EtWTRABZaYq6iMfeYKouRu166VU2xqa1" });
    },
    sellerScheme: () => new SvmSellerScheme(),
    buyerScheme: async (buyer) => new SvmBuyerScheme(await kitSigner(buyer), { rpcUrl: svm.rpcUrl }),
    v1BuyerScheme: async (buyer) => new ExactSvmSchemeV1(await kitSigner(buyer), { rpcUrl: svm.rpcUrl }),
  };
}

export async function officialFacilitator(family) {
  const facilitator = new x402Facilitator();
  await family.register(facilitator);
  const app = express().use(express.json());
  app.get("/supported", (_req, res) => res.json(facilitator.getSupported()));
  for (const step of ["verify", "settle"]) {
    app.post(`/${step}`, async ({ body }, res) =>
      res.json(await facilitator[step](body.paymentPayload, body.paymentRequirements)),
    );
  }
  return (await listen(app)).url;
}

/** `facilitator` is a URL or an object. */
export function officialPaywall(family, { network, payTo }, facilitator) {
  const client =
    typeof facilitator === "string" ? new HTTPFacilitatorClient({ url: facilitator }) : facilitator;
  const server = new x402ResourceServer(client).register(network, family.sellerScheme());
  const accepts = { scheme: "exact", price: "$0.01", network, payTo: Object.values(payTo)[0] };
  return paymentMiddleware({ "GET /item": { accepts } }, server);
}

export async function officialFetch(family, { network, buyer }) {
  return wrapFetchWithPayment(fetch, new x402Client().register(network, await family.buyerScheme(buyer)));
}
