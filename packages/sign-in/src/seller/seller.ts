import type { ExtensionRequest, JsonObject, Offer, SellerExtension } from "@tollway/core";
import type { Settings } from "../options";
import { siteOf } from "../site";
import { readProof, SIGN_IN, signatureTypeOn } from "../wire";
import { grant, isEntitled } from "./entitlements";
import { isCurrent, isOurs, issue, spend } from "./nonces";
import { proofJsonSchema } from "./proof-json-schema";
import { isSigned } from "./signature";

// The whole challenge has to fit in a header.
const MAX_URI_LENGTH = 512;

export function createSeller({ accessMs, statement, verifyMessage }: Settings): SellerExtension {
  return {
    declare: (request, { offers }) => declare(request, offers, statement),

    async admit(request) {
      const header = request.header(SIGN_IN);
      const proof = header ? readProof(header) : undefined;
      if (!proof || !request.networks.includes(proof.chainId) || !isCurrent(proof)) return undefined;
      const site = siteOf(request.url);
      if (proof.domain !== site?.domain || proof.uri !== site.uri) return undefined;
      const purchase = await request.purchaseId();
      if (!purchase) return undefined;

      const { store } = request;
      // The signature may cost an RPC call, so it comes late. Spending comes last, so a stranger cannot burn a nonce.
      const isAdmitted =
        (await isOurs(store, purchase, proof)) &&
        (await isEntitled(store, { purchase, network: proof.chainId, wallet: proof.address })) &&
        (await isSigned(proof, verifyMessage)) &&
        (await spend(store, proof));
      return isAdmitted ? { wallet: proof.address, network: proof.chainId } : undefined;
    },

    // The buyer echoes the declaration in its payment, and it is none of the facilitator's business.
    forward: () => undefined,

    async onPaid(request, { payer, network, createdAt }) {
      const purchase = await request.purchaseId();
      if (purchase)
        await grant(request.store, { purchase, network, wallet: payer }, createdAt.getTime(), accessMs);
    },
  };
}

/** Nothing where no proof could succeed, so that wallets are not asked to sign in vain. */
async function declare(
  request: ExtensionRequest,
  offers: readonly Offer[],
  statement: string | undefined,
): Promise<JsonObject | undefined> {
  const site = siteOf(request.url);
  if (!site || site.uri.length > MAX_URI_LENGTH) return undefined;
  const purchase = await request.purchaseId();
  if (!purchase) return undefined;
  const chainIds = [...new Set(offers.map(({ network }) => network))];
  return {
    info: await issue(request.store, purchase, { ...site, statement }),
    supportedChains: chainIds.map((chainId) => ({ chainId, type: signatureTypeOn(chainId) })),
    schema: proofJsonSchema,
  };
}
