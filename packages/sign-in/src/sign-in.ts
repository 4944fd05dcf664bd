import type { Extension } from "@tollway/core";
import { prove } from "./buyer";
import { readOptions, type SignInOptions } from "./options";
import { createSeller } from "./seller/seller";
import { SIGN_IN } from "./wire";

/**
 * Lets a wallet that has paid for a resource get it again, for a set time, by signing a message.
 * The options are the seller's; a buyer needs none.
 *
 * @example
 * paywall({ payTo, facilitator, extensions: [signInWithX({ accessSeconds: 3600 })] });
 * wrapFetch(fetch, { wallets, extensions: [signInWithX()] });
 */
export function signInWithX(options: SignInOptions = {}): Extension {
  return { name: SIGN_IN, seller: createSeller(readOptions(options)), buyer: { prove } };
}
