import { LEGACY, spenderOf } from "@tollway/core/internal/schemes";
import type { Address } from "viem";
import { newAuthorization } from "../exact/client";
import { allowanceRequired, lacksAllowance } from "../wallet/allowance";
import type { Method } from "../wallet/method";
import type { LegacyPayload } from "./payload";
import { legacyTypedData } from "./typed-data";

export const legacyMethod: Method = {
  usesNode: true,
  canSign: (offer) => offer.scheme === LEGACY && spenderOf(offer) !== undefined,

  async sign(offer, session): Promise<LegacyPayload> {
    const spender = spenderOf(offer) as Address;
    if (await lacksAllowance(session, offer, spender)) throw allowanceRequired(offer, spender);
    const authorization = { ...newAuthorization(offer, session.address), spender };
    return { authorization, signature: await session.signTypedData(legacyTypedData(offer, authorization)) };
  },
};
