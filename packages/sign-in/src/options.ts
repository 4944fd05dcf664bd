import { ConfigurationError } from "@tollway/core";
import { assertKnownOptions, wholeNumber } from "@tollway/core/internal/config";
import { FOREVER_MS } from "@tollway/core/internal/store";

/**
 * Asks a contract wallet whether a signature is its own, by EIP-1271 or EIP-6492. It must ask on `network`,
 * a CAIP-2 id, since one address can have other owners on other chains. A throw counts as no.
 *
 * @example
 * const verifyMessage: VerifyMessage = (signed, network) => clients[network].verifyMessage(signed);
 */
export type VerifyMessage = (
  signed: { address: `0x${string}`; message: string; signature: `0x${string}` },
  network: string,
) => boolean | Promise<boolean>;

export interface SignInOptions {
  /** How long a payment opens its resource, counted from the payment. Default 86,400: a day. */
  accessSeconds?: number;
  /** A line that wallets show to whoever signs. */
  statement?: string;
  /** For contract wallets, such as a viem public client's `verifyMessage`. Default: only keys sign in. */
  verifyMessage?: VerifyMessage;
}

export interface Settings extends Omit<SignInOptions, "accessSeconds"> {
  accessMs: number;
}

// EIP-4361's alphabet. Other clients refuse to sign anything else, and would pay again.
const STATEMENT = /^[\w .~:/?#[\]@!$&'()*+,;=-]{1,200}$/;

export function readOptions(options: SignInOptions): Settings {
  assertKnownOptions("signInWithX", options, ["accessSeconds", "statement", "verifyMessage"]);
  const { accessSeconds = 86_400, statement, verifyMessage } = options;
  if (statement !== undefined && !(typeof statement === "string" && STATEMENT.test(statement))) {
    throw new ConfigurationError("statement must be one line of 1 to 200 characters.", {
      hint: "It may hold ASCII letters, digits, spaces and -._~:/?#[]@!$&'()*+,;=",
    });
  }
  if (verifyMessage !== undefined && typeof verifyMessage !== "function") {
    throw new ConfigurationError("verifyMessage must be a function.", {
      hint: "With viem, pass publicClient.verifyMessage.",
    });
  }
  const accessMs = wholeNumber("accessSeconds", accessSeconds, 1, FOREVER_MS / 1000) * 1000;
  return { accessMs, statement, verifyMessage };
}
