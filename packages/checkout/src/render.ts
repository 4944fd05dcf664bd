import type { CheckoutOrder } from "@tollway/server/internal";
import { headline, inTokens } from "./amounts";
import type { BundledFile } from "./bundled";
import { escapeHtml as safe } from "./escape";
import type { Choice, PageData } from "./model";

interface Page {
  name: string | undefined;
  order: CheckoutOrder;
  data: PageData;
  style: BundledFile;
  script: { url: string; hash: string };
}

const MAX_TITLE_LENGTH = 300;

export function renderPage({ name, order, data, style, script }: Page): string {
  const title = safe(cut(order.description || pathOf(order.target)));
  const { choices } = data;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${title} · ${safe(name ?? "Payment required")}</title>
<link rel="icon" href="data:,">
<style>${style.text}</style>
<script defer src="${safe(script.url)}" integrity="${script.hash}"></script>
</head>
<body>
<main data-checkout="${safe(JSON.stringify(data))}">
<header>
<p id="seller"><bdi>${safe(name ?? "")}</bdi></p>
<h1><bdi>${title}</bdi></h1>
<p id="price">${choices[0] ? price(choices[0]) : ""}</p>
</header>
${choices.length > 0 ? choiceList(choices) : ""}
<div id="problem" role="alert"></div>
<p id="status" class="unseen" role="status"></p>
<section id="stage" tabindex="-1"><p class="quiet">${
    choices.length > 0
      ? "Loading. If this message stays, JavaScript is turned off or blocked."
      : "This cannot be paid for from a browser wallet. It needs an x402 client."
  }</p></section>
</main>
</body>
</html>`;
}

function price(choice: Choice): string {
  return `<small>${choice.scheme === "upto" ? "Up to " : ""}</small><bdi>${safe(headline(choice))}</bdi>`;
}

function choiceList(choices: readonly Choice[]): string {
  const rows = choices.map(
    (choice, index) => `<label>
<input type="radio" name="choice" value="${index}"${index === 0 ? " checked" : ""}>
<span><b>${safe(choice.networkLabel)}</b> <small class="amount">${choice.scheme === "upto" ? "Up to " : ""}<bdi>${safe(inTokens(choice))}</bdi></small></span>
${choice.isTestnet ? '<span class="badge">Testnet</span>' : ""}
</label>`,
  );
  return `<fieldset id="choices"><legend>Network</legend>${rows.join("")}</fieldset>`;
}

/** The query stays out, since it may hold credentials. The path stays encoded, so that a link cannot put words in the seller's mouth. */
function pathOf(target: string): string {
  return target.replace(/[?#].*/s, "");
}

function cut(text: string): string {
  return text.length > MAX_TITLE_LENGTH ? `${text.slice(0, MAX_TITLE_LENGTH)}…` : text;
}
