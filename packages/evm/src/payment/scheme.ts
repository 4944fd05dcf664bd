import {
  type Chain,
  type JsonObject,
  type Offer,
  TransactionBroadcastError,
  type Verification,
  type VerifyContext,
} from "@tollway/core";
import { isMetered } from "@tollway/core/internal/schemes";
import type { Address } from "viem";
import type { Connection } from "../chain/connection";
import { readFunds } from "../chain/preflight";
import { type Settler, settleTransfer } from "./settle";
import { dryRun } from "./simulate";
import type { ReadTransfer } from "./transfer";

/** One scheme on one chain. */
export interface EvmScheme extends Pick<Chain, "verify" | "settle"> {
  /** What sellers must add to their offers. */
  extra?: JsonObject;
}

/** No other key can step in, and a seller must not start work on a payment that cannot be sent. */
async function assertHasGas(connection: Connection, sender: Address): Promise<void> {
  const [funds] = await readFunds({
    ...connection,
    signers: connection.signers.filter(({ address }) => address === sender),
  });
  if (!funds?.canPay)
    throw new TransactionBroadcastError("The facilitator cannot pay for gas.", { hint: `Fund ${sender}.` });
}

/** For the schemes in which the facilitator sends a transaction for a signature. */
export function signedScheme(settler: Settler, read: ReadTransfer, extra?: JsonObject): EvmScheme {
  async function verify(
    payload: JsonObject,
    offer: Offer,
    { extensions, withFunds }: VerifyContext = {},
  ): Promise<Verification> {
    const transfer = read(settler, payload, offer, { extensions, isSettling: false });
    if (transfer.status === "refused") return transfer;
    // A fixed price is sound without this figure, and a token that cannot give it is for the dry run to refuse.
    const [refused, available] = await Promise.all([
      dryRun(settler, transfer),
      isMetered(offer.scheme)
        ? transfer.readFunds()
        : withFunds
          ? transfer.readFunds().catch(() => undefined)
          : undefined,
      transfer.sender && assertHasGas(settler, transfer.sender),
    ]);
    return refused ?? { status: "valid", payer: transfer.payer, available };
  }

  return {
    extra,
    verify,
    async settle(payload, offer, context) {
      const transfer = read(settler, payload, offer, { extensions: context.extensions, isSettling: true });
      if (transfer.status === "refused") return transfer;
      if (offer.amount > 0n || !isMetered(offer.scheme)) return settleTransfer(settler, transfer, context);
      // Nothing is sent, but a success must not be had for a payment that could never have paid.
      return (
        (await dryRun(settler, transfer)) ?? { status: "settled", payer: transfer.payer, transaction: "" }
      );
    },
  };
}
