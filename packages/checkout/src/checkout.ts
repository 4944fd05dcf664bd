import type { CheckoutPage } from "@tollway/server";
import type { CheckoutDocument } from "@tollway/server/internal";
import { bundled } from "./bundled";
import { choicesOf } from "./choices";
import { type CheckoutOptions, readOptions } from "./options";
import { renderPage } from "./render";
import { solanaFactFinder } from "./solana-facts";

const FRAME_NAME = "frame.html";
const HTML = { "content-type": "text/html; charset=utf-8", "x-content-type-options": "nosniff" };

// Paid HTML is written into this, with its own policy. A blob or a srcdoc would inherit the page's.
const FRAME: CheckoutDocument = {
  headers: {
    ...HTML,
    "cache-control": "no-store",
    "content-security-policy": "frame-ancestors 'self'",
    "x-frame-options": "SAMEORIGIN",
  },
  body: "<!doctype html><title>tollway-checkout</title>",
};

/**
 * The page that a person sees on opening a priced URL. It takes their payment, then shows the content.
 *
 * @example
 * const pay = paywall({ payTo, facilitator, checkout: checkout({ name: "The Daily Toll" }) });
 */
export function checkout(options: CheckoutOptions = {}): CheckoutPage {
  const settings = readOptions(options);
  const { script, style } = bundled();
  const findFacts = solanaFactFinder();
  // The script is a file, not inline, so that it also runs under a seller's own `script-src 'self'`.
  const scriptName = `${script.hash.replace(/^sha256|\W/g, "").slice(0, 12)}.js`;
  const scriptHeaders = {
    "content-type": "text/javascript; charset=utf-8",
    "x-content-type-options": "nosniff",
    // A shared cache that ignores queries would serve it in place of the priced URL.
    "cache-control": "private, max-age=31536000, immutable",
  };
  const files = new Map([
    [scriptName, { headers: scriptHeaders, body: script.text }],
    [FRAME_NAME, FRAME],
  ]);
  const policy = [
    "default-src 'none'",
    `script-src '${script.hash}'`,
    `style-src '${style.hash}'`,
    "connect-src 'self'",
    "frame-src 'self'",
    "img-src data: blob:",
    "media-src blob:",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",
  ].join("; ");

  return {
    render: (order, fileUrl) => ({
      headers: { ...HTML, "content-security-policy": policy, "x-frame-options": "DENY" },
      body: renderPage({
        name: settings.name,
        order,
        data: { choices: choicesOf(order, settings), frameUrl: fileUrl(FRAME_NAME) },
        style,
        script: { url: fileUrl(scriptName), hash: script.hash },
      }),
    }),

    file: (name) => files.get(name),

    async prepare(order, network) {
      const node = network.startsWith("solana:") && settings.nodeOf(network);
      const mints = choicesOf(order, settings).flatMap((choice) =>
        choice.network === network ? choice.asset : [],
      );
      return node && mints.length > 0 ? JSON.stringify(await findFacts(node, network, mints)) : undefined;
    },
  };
}
