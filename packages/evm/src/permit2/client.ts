import type { Offer, SignOptions } from "@tollway/core";
import { randomHex } from "@tollway/core/internal/data";
import { extensionEntry } from "@tollway/core/internal/extensions";
import { isEvmAddress, PERMIT2 } from "@tollway/core/internal/networks";
import {
  isMetered,
  type Permit2Payload,
  SPONSORING_EXTENSION,
  usesPermit2,
} from "@tollway/core/internal/schemes";
import type { Address } from "viem";
import { tokenDomain } from "../exact/typed-data";
import { chainIdOf, lower } from "../hex";
import { allowanceRequired, lacksAllowance, readPermitNonce } from "../wallet/allowance";
import { expiryOf, type Method, type Session } from "../wallet/method";
import { takePermitTurn } from "./permit-turns";
import { EXACT_PROXY, permit2TypedData, UPTO_PROXY } from "./typed-data";

const permitTypes = {
  Permit: [
    { name: "owner", type: "address" },
    { name: "spender", type: "address" },
    { name: "value", type: "uint256" },
    { name: "nonce", type: "uint256" },
    { name: "deadline", type: "uint256" },
  ],
};

export const permit2Method: Method = {
  usesNode: true,
  canSign: (offer) =>
    usesPermit2(offer) && (!isMetered(offer.scheme) || isEvmAddress(String(offer.extra.facilitatorAddress))),

  async sign(offer, session, options): Promise<Permit2Payload> {
    const nonce = BigInt(`0x${randomHex(32)}`);
    const needsPermit = await lacksAllowance(session, offer, PERMIT2);
    const deadline = needsPermit ? await signPermit(offer, session, nonce, options) : expiryOf(offer);
    const facilitator = isMetered(offer.scheme) ? (offer.extra.facilitatorAddress as Address) : undefined;
    const authorization = {
      from: session.address,
      permitted: { token: offer.asset as Address, amount: offer.amount.toString() },
      spender: facilitator ? UPTO_PROXY : EXACT_PROXY,
      nonce: nonce.toString(),
      deadline,
      witness: { to: offer.payTo as Address, ...(facilitator ? { facilitator } : {}), validAfter: "0" },
    };
    const signature = await session.signTypedData(permit2TypedData(chainIdOf(offer.network), authorization));
    return { signature, permit2Authorization: authorization };
  },
};

/** The permit is for this payment's amount and no more. Resolves to its deadline, which the payment shares. */
async function signPermit(
  offer: Offer,
  session: Session,
  paymentNonce: bigint,
  { extensions = {}, answer, ended, signal }: SignOptions,
): Promise<string> {
  const domain = extensionEntry(extensions, SPONSORING_EXTENSION) && tokenDomain(offer);
  if (!answer || !domain) throw allowanceRequired(offer, PERMIT2);
  if (ended) await takePermitTurn(session, offer, { nonce: paymentNonce, ended }, signal);
  const deadline = expiryOf(offer);
  const nonce = await readPermitNonce(session, offer);
  if (nonce === undefined) throw allowanceRequired(offer, PERMIT2);
  const signature = await session.signTypedData({
    domain,
    types: permitTypes,
    primaryType: "Permit",
    message: {
      owner: lower(session.address),
      spender: PERMIT2,
      value: offer.amount,
      nonce,
      deadline: BigInt(deadline),
    },
  });
  answer(SPONSORING_EXTENSION, {
    from: session.address,
    asset: offer.asset,
    spender: PERMIT2,
    amount: offer.amount.toString(),
    nonce: nonce.toString(),
    deadline,
    signature,
    version: "1",
  });
  return deadline;
}
