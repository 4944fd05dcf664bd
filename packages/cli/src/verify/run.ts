import type { VerifyResponse } from "@tollway/core";
import type { Flags } from "../command";
import { EXIT } from "../exit";
import { onlyArgument } from "../input/arguments";
import { readMessage } from "../input/message";
import { chooseNode } from "../input/node";
import { asText, mistake } from "../input/setting";
import { asUrl, environmentOf, flagSetting, networkIn } from "../input/variables";
import { offerJson, offerRows } from "../output/describe";
import { printJson, printLines, table } from "../output/print";
import { UsageError } from "../usage-error";
import { type Order, readOrder } from "./order";
import { askFacilitator } from "./remote";

export async function runVerify(flags: Flags, args: readonly string[]): Promise<number> {
  const payload = onlyArgument("verify", "the payment", args);
  const requirements = flags.requirements as string | undefined;
  if (!requirements) throw new UsageError("verify needs --requirements.");
  if (payload === "-" && requirements === "-") throw new UsageError("only one value can come from stdin.");
  if (flags.facilitator !== undefined && flags["rpc-url"] !== undefined)
    throw new UsageError("verify takes --facilitator or --rpc-url, not both.");
  const order = readOrder(
    await readMessage(payload, "The payload"),
    await readMessage(requirements, "--requirements"),
  );

  const [checkedBy, { isValid, payer, invalidReason, invalidMessage }] = await judge(flags, order);
  if (flags.json)
    await printJson({
      isValid,
      payer,
      invalidReason,
      invalidMessage,
      checkedBy,
      offer: offerJson(order.offer),
    });
  else
    await printLines([
      isValid ? "Valid. No money has moved." : "Not valid.",
      ...table([
        ["Reason", invalidReason],
        ["Message", invalidMessage],
        ["Payer", payer],
        ...offerRows(order.offer),
        ["Checked by", `a ${checkedBy}`],
      ]),
    ]);
  return isValid ? EXIT.ok : EXIT.refused;
}

async function judge(flags: Flags, order: Order): Promise<["facilitator" | "node", VerifyResponse]> {
  const env = environmentOf(flags);
  const usual = env.get("TOLLWAY_FACILITATOR_URL");
  const chosen = flagSetting(flags, "facilitator") ?? (flags["rpc-url"] === undefined ? usual : undefined);
  if (!chosen) {
    const network = networkIn({ value: order.offer.network, where: "The offer's network" });
    const rpcUrl = await chooseNode(flags, env, network);
    return ["node", await (await import("./local")).askNode(network, rpcUrl, order)];
  }
  const url = new URL(asUrl(chosen));
  if (url.username || url.password)
    throw mistake(chosen, "holds credentials", "Put the key in TOLLWAY_FACILITATOR_API_KEY.");
  // One facilitator's key must not go to another.
  const isUsual = !usual || new URL(asUrl(usual)).origin === url.origin;
  const key = isUsual ? env.get("TOLLWAY_FACILITATOR_API_KEY") : undefined;
  if (key && !/^[!-~]+$/.test(asText(key)))
    throw mistake(key, "is not a key", "Look for a space or a line break.");
  return ["facilitator", await askFacilitator(url.href, key && asText(key), order)];
}
