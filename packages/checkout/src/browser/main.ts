import type { PageData } from "../model";
import { fill, find, h } from "./dom";
import { watchEvmWallets } from "./evm";
import { startFlow } from "./flow";
import { watchSolanaWallets } from "./solana";

/** A seller's own CSP may have blocked the inline style. It has no say over a sheet that a script makes. */
function restoreStyle(): void {
  const style = document.querySelector("style");
  if (!style || style.sheet) return;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(style.textContent ?? "");
  document.adoptedStyleSheets = [sheet];
}

function start(): void {
  restoreStyle();
  const seller = find("#seller bdi");
  seller.textContent ||= location.host;
  // The seller's middleware may have replaced the headers that forbid framing.
  if (window.top !== window) {
    fill(find("#stage"), h("p", { className: "quiet" }, "Open this page in its own tab to pay."));
    return;
  }
  const { choices, frameUrl }: PageData = JSON.parse(find("main").dataset.checkout ?? "");
  const radios = [...document.querySelectorAll("input")];
  const chosen = choices[radios.findIndex((radio) => radio.checked)];
  if (!chosen) return;

  const flow = startFlow(chosen, frameUrl);
  for (const [index, choice] of choices.entries())
    radios[index]?.addEventListener("change", () => flow.choose(choice));
  const payable = new Set<number>();
  for (const watch of [watchEvmWallets, watchSolanaWallets]) {
    watch((wallet) => {
      flow.addWallet(wallet);
      for (const [index, choice] of choices.entries()) if (wallet.canPay(choice)) payable.add(index);
    });
  }
  // Start on a network that the buyer has a wallet for.
  if (!payable.has(choices.indexOf(chosen))) radios[Math.min(...payable)]?.click();
}

start();
