import { usesPermit2 } from "@tollway/core/internal/schemes";
import { directScheme } from "../direct/scheme";
import { readEvvm } from "../evvm/transfer";
import { readEip3009 } from "../exact/transfer";
import { readLegacy } from "../legacy/transfer";
import { type EvmScheme, signedScheme } from "../payment/scheme";
import type { Settler } from "../payment/settle";
import { readPermit2 } from "../permit2/transfer";
import type { EvmSchemeName } from "../scheme-names";

export function evmSchemes(settler: Settler): Record<EvmSchemeName, EvmScheme> {
  // Payments that are bound to one key name the first. Those that name any other of ours still settle.
  const key = settler.signers[0]?.address;
  return {
    exact: signedScheme(settler, (connection, payload, offer, context) =>
      (usesPermit2(offer) ? readPermit2 : readEip3009)(connection, payload, offer, context),
    ),
    upto: signedScheme(settler, readPermit2, { facilitatorAddress: key }),
    "exact-legacy": signedScheme(settler, readLegacy, { spender: key, tokenType: "legacy" }),
    "exact-direct": directScheme(settler),
    evvm: signedScheme(settler, readEvvm, { originExecutor: key }),
  };
}
