import { AllowanceRequiredError, type Approval } from "@tollway/core";
import { abortable } from "@tollway/core/internal/time";
import type { Choice } from "../model";
import { showContent, showOnward } from "./content";
import { button } from "./dom";
import { asProblem, Problem } from "./problems";
import { continueUrl, receiptIn, send, sign } from "./purchase";
import { load, type Purchase, save } from "./saved";
import { nameOf, showActions, showPrice, showProblem, showProgress, showReceipt, showWallets } from "./view";
import type { Installed } from "./wallet";

const MAX_WALLETS = 24;

export interface Flow {
  choose(choice: Choice): void;
  addWallet(wallet: Installed): void;
}

/** What happens after each click. */
export function startFlow(first: Choice, frameUrl: string): Flow {
  const wallets: Installed[] = [];
  let choice = first;
  let isChoosing = false;

  function offerWallets(): void {
    isChoosing = true;
    const earlier = load("delivered");
    const able = wallets.filter((wallet) => wallet.canPay(choice));
    showPrice(choice);
    showWallets(choice, able, pay, earlier && (() => deliver(earlier, true)));
  }

  function startOver(problem?: Problem): void {
    showProblem(problem, choice);
    offerWallets();
  }

  async function pay(wallet: Installed, approval?: Approval): Promise<void> {
    // Another tab may have paid since this one opened.
    if (resume()) return;
    isChoosing = false;
    showProblem(undefined, choice);
    const waiting = new AbortController();
    const { signal } = waiting;
    const cancel = (): void => waiting.abort();
    const name = nameOf(wallet);
    let signed: Purchase | Response;
    try {
      showProgress(0, `Connect in ${name}.`, cancel);
      const connected = await abortable(wallet.connect(choice), signal);
      if (approval && connected.approve) {
        showProgress(1, `Approve the token in ${name}, then wait for the network.`, cancel);
        await abortable(connected.approve(approval), signal);
      }
      showProgress(1, `Sign the payment in ${name}.`, cancel);
      signed = await sign(choice, connected, signal);
    } catch (error) {
      if (signal.aborted) return startOver();
      if (!(error instanceof AllowanceRequiredError)) return startOver(asProblem(error));
      showProblem(asProblem(error), choice);
      return showActions(
        "working",
        button("Approve and pay", () => pay(wallet, error.approval)),
        button("Back", () => startOver(), "secondary"),
      );
    }
    if (!(signed instanceof Response)) return resume() ? undefined : deliver(signed);
    await showContent(showReceipt(undefined, undefined), signed, frameUrl).catch(() =>
      startOver(new Problem("unreachable")),
    );
  }

  async function deliver(purchase: Purchase, wasDelivered = false): Promise<void> {
    isChoosing = false;
    // Before it leaves, so that a reload cannot lose it.
    if (!wasDelivered) save("open", purchase);
    showProblem(undefined, choice);
    showProgress(
      2,
      wasDelivered ? "Fetching your purchase." : "Confirming your payment. Keep this page open.",
    );
    try {
      const response = await send(purchase);
      const area = showReceipt(purchase, receiptIn(response));
      if (response.type === "opaqueredirect") showOnward(area, continueUrl(purchase));
      else
        await showContent(area, response, frameUrl).catch(() => {
          throw new Problem("undelivered");
        });
      save("delivered", purchase);
      if (!wasDelivered) save("open", undefined);
    } catch (error) {
      const problem = error instanceof Problem ? error : new Problem("unknown");
      if (wasDelivered) {
        if (problem.kind === "spent") save("delivered", undefined);
        return startOver(problem.kind === "spent" ? problem : new Problem("notReopened"));
      }
      if (problem.isOpen) return offerResend(purchase, problem);
      save("open", undefined);
      startOver(problem);
    }
  }

  /** No wallet is offered while a payment is open, until the buyer has given that one up. */
  function offerResend(purchase: Purchase, problem: Problem): void {
    isChoosing = false;
    const giveUp = (): void => {
      if (!confirm("If this payment went through, paying again will charge you twice. Forget it?")) return;
      save("open", undefined);
      startOver();
    };
    showProblem(problem, purchase.choice);
    // It may have been made on another network, or at another price, than the page now offers.
    showPrice(purchase.choice);
    showActions(
      "open",
      button("Check again", () => deliver(purchase)),
      button("Forget this payment", giveUp, "secondary"),
    );
  }

  function resume(): boolean {
    const open = load("open");
    if (open) offerResend(open, new Problem("unknown"));
    return open !== undefined;
  }

  if (!resume()) offerWallets();
  return {
    choose(next) {
      choice = next;
      startOver();
    },
    addWallet(wallet) {
      if (wallets.length < MAX_WALLETS) wallets.push(wallet);
      if (isChoosing) offerWallets();
    },
  };
}
