import { X402Error } from "@tollway/core";
import { isObject } from "@tollway/core/internal/data";
import { inTokens } from "../amounts";
import type { Choice } from "../model";

const UNCHARGED = "You have not been charged.";

const wording = {
  declined: () => ["You declined in your wallet", `${UNCHARGED} Pick a wallet to try again.`],
  walletBusy: () => [
    "Your wallet is waiting for you",
    "Open it and answer its earlier request, then try again.",
  ],
  noAccount: () => ["Your wallet shared no account", "Unlock it and choose an account, then try again."],
  wrongNetwork: ({ networkLabel }) => [
    "Your wallet is on the wrong network",
    `Switch it to ${networkLabel}, or add that network to it, then try again.`,
  ],
  noFunds: (choice) => [
    "Not enough funds",
    `This needs ${inTokens(choice)} on ${choice.networkLabel}. Add funds or use another wallet. ${UNCHARGED}`,
  ],
  needsApproval: (choice) => [
    "This token needs your approval first",
    `Let the Permit2 contract move ${inTokens(choice)} and no more. That is a transaction, with a small network fee.`,
  ],
  expired: () => ["The payment took too long", `${UNCHARGED} Try again, and check your device's clock.`],
  changed: () => ["The price has changed", `${UNCHARGED} Reload the page to see the new one.`],
  noNode: ({ networkLabel }) => [
    `This site cannot reach ${networkLabel}`,
    `${UNCHARGED} Try again in a moment.`,
  ],
  unreachable: () => ["This site did not answer", `${UNCHARGED} Check your connection, then try again.`],
  siteFailed: () => ["This site could not serve the request", `${UNCHARGED} Try again later.`],
  refused: () => ["The payment was refused", UNCHARGED],
  other: () => ["The payment was not made", UNCHARGED],
  unknown: () => [
    "Your payment may have gone through",
    "No clear answer came back. Checking again sends the same payment, so it cannot charge you twice.",
  ],
  undelivered: () => [
    "You paid, but the content did not arrive",
    "Checking again sends the same payment, so it cannot charge you twice.",
  ],
  notReopened: () => [
    "Your purchase could not be fetched",
    "You have not been charged again. Try once more.",
  ],
  spent: () => [
    "This payment has been used",
    "The site will not send its content again. If you never got it, contact the seller before you pay again.",
  ],
} satisfies Record<string, (choice: Choice) => [title: string, advice: string]>;

export type ProblemKind = keyof typeof wording;

/** Something that the page has words for. Its message is detail for whoever helps the buyer. */
export class Problem extends Error {
  constructor(
    readonly kind: ProblemKind,
    detail = "",
  ) {
    super(detail.slice(0, 200));
  }

  /** Whether money has moved, or may have. */
  get isOpen(): boolean {
    return this.kind === "unknown" || this.kind === "undelivered" || this.kind === "spent";
  }

  words(choice: Choice): [title: string, advice: string] {
    return wording[this.kind](choice);
  }
}

const BY_CODE: Readonly<Record<string, ProblemKind>> = {
  INSUFFICIENT_FUNDS: "noFunds",
  ALLOWANCE_REQUIRED: "needsApproval",
  PAYMENT_EXPIRED: "expired",
  SPENDING_LIMIT_EXCEEDED: "changed",
  // EIP-1193 and its kin.
  4001: "declined",
  4100: "noAccount",
  4901: "wrongNetwork",
  "-32002": "walletBusy",
};

/** For errors after which no money can have moved. */
export function asProblem(error: unknown): Problem {
  if (error instanceof Problem) return error;
  const { code, message = "" } = isObject(error) ? error : { code: undefined, message: error };
  const known = Object.hasOwn(BY_CODE, String(code)) && BY_CODE[String(code)];
  if (known) return new Problem(known);
  if (error instanceof X402Error) {
    const { reason } = error.details;
    if (typeof reason !== "string") return new Problem("other", error.shortMessage);
    return reason === "no_matching_offer" ? new Problem("changed") : new Problem("refused", reason);
  }
  // The Wallet Standard has no code for this.
  const isDeclined = /reject|declin|denied|cancel/i.test(String(message));
  return isDeclined ? new Problem("declined") : new Problem("other", String(message));
}
