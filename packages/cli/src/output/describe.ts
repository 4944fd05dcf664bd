import { type Challenge, formatAmount, type JsonObject, type Offer, type Receipt } from "@tollway/core";
import { assetAt, findNetwork, networkName } from "@tollway/core/internal/networks";
import { isMetered, SELF_PAID, spenderOf } from "@tollway/core/internal/schemes";
import { type Row, table } from "./print";

const SCHEMES = new Map([
  ["exact", "you sign, and the seller settles and pays the fee"],
  ["upto", "you sign for a maximum, and pay for what you use"],
  ["exact-direct", "you send a transfer first, pay its fee, and cannot take it back"],
  ["exact-legacy", "you sign, and a spender that you have approved moves the tokens"],
  [SELF_PAID, "you sign a transfer and pay its fee, and the seller sends it"],
  ["evvm", "you sign a payment inside an EVVM"],
]);

type Priced = { network: string; asset: string; amount: bigint | string };

/** Symbols and decimals come from Tollway's table, never from the seller. */
export function inTokens({ network, asset, amount }: Priced): { tokens?: string; symbol?: string } {
  const known = assetAt(network, asset);
  return known ? { tokens: formatAmount(BigInt(amount), known.decimals), symbol: known.symbol } : {};
}

export function showAmount(priced: Priced): string {
  const { tokens, symbol } = inTokens(priced);
  return tokens ? `${tokens} ${symbol}` : `${priced.amount} atomic units of an unknown token`;
}

export function showNetwork(id: string): string {
  const network = findNetwork(id);
  if (!network || network.name === id) return id;
  return `${network.name} (${id}, ${network.testnet ? "a testnet" : "real money"})`;
}

export function offerRows(offer: Offer): Row[] {
  const { scheme, extra } = offer;
  return [
    ["Price", `${isMetered(scheme) ? "up to " : ""}${showAmount(offer)}`],
    ["Network", showNetwork(offer.network)],
    ["Scheme", `${scheme}: ${SCHEMES.get(scheme) ?? "Tollway does not know it"}`],
    ["Token", offer.asset],
    ["Pay to", offer.payTo],
    ["Spender", spenderOf(offer)],
    ["Valid for", `${offer.maxTimeoutSeconds} s`],
    ["Extra", Object.keys(extra).length > 0 ? extra : undefined],
  ];
}

export function offerJson(offer: Offer): JsonObject {
  const { source: _source, amount, ...fields } = offer;
  return { ...fields, networkName: networkName(offer.network), amount: String(amount), ...inTokens(offer) };
}

export function challengeLines({ dialect, resource, error, extensions, offers }: Challenge): string[] {
  return [
    ...table([
      ["Dialect", dialect],
      ["Resource", resource.url],
      ["Description", resource.description],
      ["Type", resource.mimeType],
      ["Reason", error],
      ["Extensions", Object.keys(extensions).join(", ")],
      ["Offers", offers.length === 0 ? "none that can be read" : undefined],
    ]),
    ...offers.flatMap((offer, index) => ["", `Offer ${index + 1}`, ...table(offerRows(offer), "  ")]),
  ];
}

export function receiptRows(receipt: Receipt): Row[] {
  return [
    ["Network", showNetwork(receipt.network)],
    ["Payer", receipt.payer],
    ["Transaction", receipt.transaction],
    ["Amount", receipt.amount && `${receipt.amount} atomic units`],
    ["Reason", receipt.errorReason],
    ["Message", receipt.errorMessage],
  ];
}
