import { PublicKey } from "@solana/web3.js";
import {
  ConfigurationError,
  type DirectAuthorization,
  type DirectRequest,
  formatPayment,
  InvalidPaymentRequestError,
  type NetworkInput,
  type Offer,
  parsePayment,
  resolvePrice,
  type Settlement,
} from "@tollway/core";
import { refusal } from "@tollway/core/internal/chains";
import { assertKnownOptions } from "@tollway/core/internal/config";
import { explain } from "@tollway/core/internal/data";
import { checkAddress } from "@tollway/core/internal/networks";
import { bindingMemo, directReasons, paymentIdOf } from "@tollway/core/internal/schemes";
import { dialects } from "@tollway/core/internal/wire";
import { asTokenAccount } from "../chain/accounts";
import { type Commitment, connect } from "../chain/cluster";
import { readHoldings } from "../chain/transfer";
import { assertSigner, type SvmSigner } from "../signer";
import { payDirect } from "./client";
import { judgeTransfer } from "./verify";

export interface ProcessorOptions {
  network: NetworkInput;
  /** Default: Solana's public node. */
  rpcUrl?: string;
  /** Default `"confirmed"`. */
  commitment?: Commitment;
}

export interface Processor {
  /**
   * Checks the balance, creates the payee's token account if it is missing, and sends the transfer.
   * No spending limit applies. Send the result, as base64 JSON, in `X-Payment-Authorization`.
   */
  createPayment(request: DirectRequest, signer: SvmSigner): Promise<DirectAuthorization>;
  /**
   * Checks a transfer on chain against the request that you issued. It keeps no record,
   * so you must refuse a transaction that you have seen before.
   */
  verifyPayment(
    authorization: DirectAuthorization,
    request: DirectRequest,
    options?: { maxAgeSeconds?: number; allowUnbound?: boolean },
  ): Promise<Settlement>;
  /** In atomic units, from the owner's associated token account. Default mint: the network's USDC. */
  getTokenBalance(owner: string, mint?: string): Promise<bigint>;
}

/**
 * The steps of a direct transfer, for use without the paying fetch or the paywall.
 *
 * @example
 * const authorization = await createProcessor({ network: "solana-devnet" }).createPayment(await response.json(), keypair);
 */
export function createProcessor(options: ProcessorOptions): Processor {
  assertKnownOptions("createProcessor", options, ["network", "rpcUrl", "commitment"]);
  const cluster = connect(options.network, options.rpcUrl, options.commitment);
  const { network } = cluster;

  function readRequest(request: DirectRequest): Offer {
    return explain(InvalidPaymentRequestError, "The payment request cannot be used.", () => {
      const offer = dialects.direct.parseOffer(request);
      if (offer.network !== network.id) throw new ConfigurationError(`It is not for ${network.name}.`);
      return { ...offer, payTo: checkAddress("Its payment_address", offer.payTo, network) };
    });
  }

  return {
    async createPayment(request, signer) {
      assertSigner(signer);
      const accepted = readRequest(request);
      await cluster.assertNetwork();
      const payload = await payDirect(cluster, accepted, signer, { createPayeeAccount: true });
      return formatPayment({
        ...accepted,
        dialect: "direct",
        accepted,
        payload,
        extensions: {},
      }) as DirectAuthorization;
    },

    async verifyPayment(authorization, request, { maxAgeSeconds = 300, allowUnbound = false } = {}) {
      const offer = readRequest(request);
      const payment = parsePayment(authorization);
      if (paymentIdOf(payment) !== request.payment_id)
        return refusal(directReasons.memo, "The authorization is for another payment id.");
      const extra = { memo: bindingMemo(request.payment_id), allowUnbound };
      return judgeTransfer(cluster, payment.payload, { ...offer, maxTimeoutSeconds: maxAgeSeconds, extra });
    },

    async getTokenBalance(owner, mint = resolvePrice("$1", network.id).asset.address) {
      const key = (what: string, address: string): PublicKey =>
        new PublicKey(checkAddress(what, address, network));
      const { accounts } = await readHoldings(cluster.rpc, key("The mint", mint), [key("The owner", owner)]);
      return asTokenAccount(accounts[0])?.amount ?? 0n;
    },
  };
}
