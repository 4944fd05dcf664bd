import type { Offer, SignOptions } from "@tollway/core";
import {
  extensionEntry,
  isEvmAddress,
  isMetered,
  PERMIT2,
  type Permit2Payload,
  randomHex,
  SPONSORING_EXTENSION,
  usesPermit2,
} from "@tollway/core/internal";
import type { Address } from "viem";
import { tokenDomain } from "../exact/typed-data";
import { chainIdOf, lower } from "../hex";
import { allowanceRequired, lacksAllowance, readPermitNonce } from "../wallet/allowance";
import { expiryOf, type Method, type Session } from "../wallet/method";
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
  canSign: (offer) =>
    usesPermit2(offer) && (!isMetered(offer.scheme) || isEvmAddress(String(offer.extra.facilitatorAddress))),

  async sign(offer, session, options): Promise<Permit2Payload> {
    const deadline = expiryOf(offer);
    if (await lacksAllowance(session, offer, PERMIT2)) await signPermit(offer, session, deadline, options);
    const facilitator = isMetered(offer.scheme) ? (offer.extra.facilitatorAddress as Address) : undefined;
    const authorization = {
      from: session.address,
      permitted: { token: offer.asset as Address, amount: offer.amount.toString() },
      spender: facilitator ? UPTO_PROXY : EXACT_PROXY,
      nonce: BigInt(`0x${randomHex(32)}`).toString(),
      deadline,
      witness: { to: offer.payTo as Address, ...(facilitator ? { facilitator } : {}), validAfter: "0" },
    };
    const signature = await session.signTypedData(permit2TypedData(chainIdOf(offer.network), authorization));
    return { signature, permit2Authorization: authorization };
  },
};

/** The permit is for this payment's amount and no more, and Permit2 moves nothing without the payment's own signature. */
async function signPermit(
  offer: Offer,
  session: Session,
  deadline: string,
  { extensions = {}, answer }: SignOptions,
): Promise<void> {
  const domain = extensionEntry(extensions, SPONSORING_EXTENSION) && tokenDomain(offer);
  const nonce = domain && (await readPermitNonce(session, offer));
  if (!answer || !domain || nonce === undefined) throw allowanceRequired(offer, PERMIT2);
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
}
