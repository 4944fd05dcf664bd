import type { CallToolResult } from "@modelcontextprotocol/sdk/types.js";
import { ConfigurationError } from "@tollway/core";
import { assertKnownOptions } from "@tollway/core/internal/config";
import { createGate, type Grant, type PaywallBase } from "@tollway/server/internal";
import { objectionTo } from "./check";
import { toolIncoming } from "./incoming";
import { createNamer } from "./naming";
import { errorResult, withOutcome } from "./results";
import { sell, send } from "./sell";
import { readTool } from "./tool";
import type { Extra, McpPaywallOptions, PaidExtra, ToolCall, ToolOptions } from "./types";

/** What the SDK passes to a tool with an input schema, or else to one without. */
type Given<Params> = Params extends [infer Args, Extra] ? [args: Args, extra: Extra] : [extra: Extra];
type Paid<Params> = Params extends [infer Args, Extra] ? [args: Args, extra: PaidExtra] : [extra: PaidExtra];

export interface Paywall extends PaywallBase {
  /** Puts a price on a tool's handler. */
  <Params extends unknown[] = [extra: Extra]>(
    price: string | ToolOptions<Given<NoInfer<Params>>>,
    handler: (...params: Paid<NoInfer<Params>>) => CallToolResult | Promise<CallToolResult>,
  ): (...params: Params) => Promise<CallToolResult>;
}

const OPTIONS: (keyof McpPaywallOptions)[] = [
  "payTo",
  "facilitator",
  "store",
  "hooks",
  "leaseMs",
  "recoveryMs",
  "ledgerDays",
  "maxOwed",
  "maxUnpaidRuns",
  "requireIdentifier",
];

/**
 * A paywall for the tools of an `McpServer`. Make it once, even if you make a server for each request.
 *
 * @example
 * const pay = paywall({ payTo: { base: "0x…" }, facilitator: "http://127.0.0.1:4022" });
 * server.registerTool(
 *   "weather",
 *   { inputSchema: { city: z.string() } },
 *   pay("$0.01", ({ city }) => ({ content: [{ type: "text", text: `Sunny in ${city}` }] })),
 * );
 */
export function paywall(options: McpPaywallOptions): Paywall {
  assertKnownOptions("paywall", options, OPTIONS);
  const gate = createGate<ToolCall>(options);
  const inferName = createNamer();

  function pay(
    price: string | ToolOptions,
    handler: (...params: unknown[]) => unknown,
    ...surplus: unknown[]
  ) {
    if (surplus.some((argument) => argument !== undefined))
      throw new ConfigurationError("pay() takes only a price and the tool's handler.", {
        hint: 'Put options beside the price: pay({ price: "$0.10", schemes: ["upto"] }, handler).',
      });
    const { tool, route } = readTool(typeof price === "string" ? { price } : price, handler, inferName);
    const admit = gate.route(route);
    return async (...params: unknown[]): Promise<CallToolResult> => {
      const leading = params.slice(0, -1);
      const extra = params.at(-1) as Extra;
      const objection = objectionTo(tool, extra);
      if (objection) return withOutcome(errorResult(objection), { status: 400, headers: [] });
      const admission = await admit(toolIncoming(tool, { name: tool.name, args: leading[0], extra }));
      if ("reply" in admission) return send(tool, admission.reply, extra.signal);
      // With no keystore or outer paywall, only a payment gets in.
      const { grant } = admission as { grant: Grant };
      const { payment, meter } = grant;
      return sell(tool, grant, extra, () => handler(...leading, { ...extra, payment, meter }));
    };
  }
  return Object.assign(pay, gate.base) as Paywall;
}
