import type { Receipt } from "@tollway/core";
import { headline, inTokens, shorten } from "../amounts";
import type { Choice } from "../model";
import { button, fill, find, h } from "./dom";
import type { Problem } from "./problems";
import type { Purchase } from "./saved";
import type { Installed } from "./wallet";

const STEPS = ["Connect", "Sign", "Confirm"];
const MAX_NAME_LENGTH = 40;
const MAX_ICON_LENGTH = 256 * 1024;

type Child = Parameters<typeof fill>[1];

/** Replaces what is under the price. Focus that was there stays there, so the keyboard is never lost. */
function stage(state: "choosing" | "working" | "open" | "paid", ...children: Child[]): void {
  const area = find("#stage");
  const hadFocus = area.contains(document.activeElement);
  document.body.className = state;
  document.querySelector("fieldset")?.toggleAttribute("disabled", state !== "choosing");
  fill(area, ...children);
  if (hadFocus) (area.querySelector<HTMLElement>(".primary, .wallet") ?? area).focus();
}

export function showPrice(choice: Choice): void {
  fill(find("#price small"), choice.scheme === "upto" && "Up to ");
  fill(find("#price bdi"), headline(choice));
  find("#price").classList.toggle("long", headline(choice).length > 12);
}

export function showProblem(problem: Problem | undefined, choice: Choice): void {
  const area = find("#problem");
  fill(area);
  if (!problem) return;
  const [title, advice] = problem.words(choice);
  area.className = problem.isOpen || problem.kind === "needsApproval" ? "caution" : "";
  fill(area, h("b", {}, title), h("p", {}, advice), problem.message && h("code", {}, problem.message));
}

export function nameOf({ name }: Installed): string {
  const text = typeof name === "string" ? name.replace(/\p{C}/gu, "").trim() : "";
  return text.slice(0, MAX_NAME_LENGTH) || "Wallet";
}

function iconOf(wallet: Installed): HTMLElement {
  const src = typeof wallet.icon === "string" ? wallet.icon.trim() : "";
  const letter = h("span", { className: "icon", ariaHidden: "true" }, [...nameOf(wallet)][0]);
  // Any other address would be a request to a third party.
  if (!src.startsWith("data:image/") || src.length > MAX_ICON_LENGTH) return letter;
  const image = h("img", { className: "icon", alt: "", src, onerror: () => image.replaceWith(letter) });
  return image;
}

export function showWallets(
  choice: Choice,
  wallets: readonly Installed[],
  pick: (wallet: Installed) => void,
  reopen?: () => void,
): void {
  const rows = wallets.map((wallet) =>
    h(
      "button",
      { type: "button", className: "wallet", onclick: () => pick(wallet) },
      iconOf(wallet),
      h("span", {}, "Pay with ", h("bdi", {}, nameOf(wallet))),
    ),
  );
  const terms = [
    choice.scheme === "upto" && "You are charged only for what you use.",
    choice.isTestnet && "Test network: no real money moves.",
    `Seller's address: ${shorten(choice.payTo)}`,
  ];
  stage(
    "choosing",
    reopen && button("Show what you paid for", reopen),
    h("h2", {}, reopen ? "Or buy it again" : "Wallet"),
    ...(rows.length > 0 ? rows : [noWallet(choice)]),
    h("p", { className: "terms" }, terms.filter(Boolean).join("\n")),
  );
}

function noWallet({ networkLabel }: Choice): HTMLElement {
  return h(
    "div",
    { className: "empty" },
    h("b", {}, "No wallet found"),
    h(
      "p",
      {},
      `Install a browser wallet for ${networkLabel} and reload. On a phone, open this page in your wallet app's browser.`,
    ),
  );
}

export function showProgress(step: number, message: string, cancel?: () => void): void {
  const steps = STEPS.map((label, index) =>
    h("li", { className: index < step ? "done" : "", ariaCurrent: index === step ? "step" : null }, label),
  );
  fill(find("#status"), message);
  stage(
    "working",
    h("ol", { className: "steps" }, ...steps),
    h("p", { className: "doing" }, message),
    cancel && button("Cancel", cancel, "secondary"),
  );
}

export function showActions(state: "working" | "open", ...buttons: HTMLElement[]): void {
  fill(find("#status"));
  stage(state, ...buttons);
}

/** Returns the place for the content. */
export function showReceipt(purchase: Purchase | undefined, receipt: Receipt | undefined): HTMLElement {
  const content = h("div", { id: "content" }, h("p", { className: "quiet" }, "Receiving…"));
  fill(find("#problem"));
  stage("paid", purchase && receiptFor(purchase, receipt), content);
  fill(find("#status"), purchase ? "Payment accepted. Your purchase follows." : "No payment was needed.");
  return content;
}

function receiptFor({ payment, choice }: Purchase, receipt: Receipt | undefined): HTMLElement {
  const isSettled = receipt?.success === true;
  const charged = isSettled && /^\d+$/.test(String(receipt.amount)) ? String(receipt.amount) : undefined;
  const isMaximum = payment.scheme === "upto" && charged === undefined;
  const amount = `${isMaximum ? "up to " : ""}${inTokens(choice, charged ?? payment.amount)}`;
  const rows = Object.entries({
    Network: choice.networkLabel + (choice.isTestnet ? " (testnet)" : ""),
    From: receipt?.payer,
    To: payment.payTo,
    Transaction: receipt?.transaction,
  }).flatMap(([name, value]) => (value ? [h("dt", {}, name), h("dd", {}, value)] : []));
  return h(
    "details",
    {},
    h("summary", {}, h("b", {}, `${isSettled ? "Paid" : "Authorised"} ${amount}`), h("span", {}, "Receipt")),
    h("dl", {}, ...rows),
  );
}
