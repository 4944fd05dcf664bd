import type { Client } from "@modelcontextprotocol/sdk/client/index.js";
import type { RequestOptions } from "@modelcontextprotocol/sdk/shared/protocol.js";
import { type CallToolRequest, type CallToolResult, ErrorCode } from "@modelcontextprotocol/sdk/types.js";
import {
  type ClientOptions,
  createClient,
  type Fetch,
  PaymentPendingError,
  readPayment,
  type SignedPayment,
  type Spending,
} from "@tollway/client";
import { ConfigurationError, decodePayment, receiptSchema } from "@tollway/core";
import { canonicalJson, encodeHeader, isObject } from "@tollway/core/internal/data";
import { isPrepaid } from "@tollway/core/internal/schemes";
import { dialects } from "@tollway/core/internal/wire";
import { PAYMENT_KEY, RECEIPT_KEY } from "../wire";
import { type Answer, exchange, type ToolRequest } from "./exchange";
import { originReader } from "./origin";
import { notePayment } from "./receipt";

export interface McpClientOptions extends Omit<ClientOptions, "credits"> {
  /** What the policy calls this server. Default: the host of the transport's URL, or `"mcp.invalid"` if it has none. */
  host?: string;
}

/** The MCP client, with a `callTool` that pays. */
export type PayingClient<Wrapped extends Client = Client> = Wrapped & {
  /** Calls a tool with a payment that has been sent for it before, until the outcome is known. It never signs. */
  send(
    payment: SignedPayment,
    params: CallToolRequest["params"],
    options?: RequestOptions,
  ): Promise<CallToolResult>;
  readonly spending: Spending;
};

/** The buyer hands a request's own fields on to its `fetch`. */
type ToolInit = RequestInit & { toolRequest: ToolRequest };

/**
 * Makes an MCP client pay for tools, within the limits that `wrapFetch` takes. The client itself is left as it is.
 *
 * @example
 * const paid = wrapClient(client, { wallets: [evmWallet(account)], maxPerRequest: "$0.10" });
 * const result = await paid.callTool({ name: "weather", arguments: { city: "Oslo" } });
 */
export function wrapClient<Wrapped extends Client>(
  client: Wrapped,
  options: McpClientOptions,
): PayingClient<Wrapped>;
export function wrapClient<Wrapped extends Client>(
  client: Wrapped,
  options: McpClientOptions,
  ...extra: unknown[]
): PayingClient<Wrapped> {
  assertValid(client, options, extra);
  const { host, ...clientOptions } = options;
  const origin = originReader(client, host);
  const answers = new WeakMap<Response, Answer>();

  const buyer = createClient({
    ...clientOptions,
    async fetch(url, init) {
      if (new URL(url).origin !== origin())
        throw new ConfigurationError("The MCP client was connected to another host during the call.");
      const { toolRequest, headers, signal } = init as ToolInit;
      const { answer, response } = await exchange(
        client,
        toolRequest,
        new Headers(headers),
        signal ?? undefined,
      );
      answers.set(response, answer);
      return response;
    },
  });

  async function call(via: Fetch, toolRequest: ToolRequest): Promise<CallToolResult> {
    const response = await via(
      `${origin()}/tool/${encodeURIComponent(toolRequest.params.name)}`,
      toInit(toolRequest),
    );
    return toResult(response, answers.get(response) as Answer);
  }

  const added: Pick<PayingClient, "callTool" | "send" | "spending"> = {
    spending: buyer.spending,
    callTool: (params, resultSchema, options) => call(buyer.fetch, { params, resultSchema, options }),
    send: (payment, params, options) =>
      call((url, init) => buyer.send(payment, url, init), { params, options }),
  };
  return new Proxy(client, {
    get: (target, key) => Reflect.get(Object.hasOwn(added, key) ? added : target, key),
  }) as PayingClient<Wrapped>;
}

function toInit(toolRequest: ToolRequest): ToolInit {
  const { params, options } = toolRequest;
  const own = params._meta?.[PAYMENT_KEY];
  return {
    method: "POST",
    // A caller that brings its own payment is not paid for a second time.
    headers: own ? { [dialects.v2.paymentHeader]: encodeHeader(own) } : {},
    body: canonicalJson(params.arguments ?? {}),
    // The SDK times each request, by the caller's options. With a signal, the buyer leaves a free tool to that.
    signal: options?.signal ?? new AbortController().signal,
    toolRequest,
  };
}

function toResult(response: Response, answer: Answer): CallToolResult {
  const payment = readPayment(response);
  if (!("error" in answer)) {
    if (payment) notePayment(answer.result, payment);
    return answer.result;
  }
  if (!payment || isUncharged(answer.error, payment)) throw answer.error;
  const problem = answer.result
    ? "The tool was paid for, and its result breaks its output schema."
    : "The server answered a paid call with a protocol error.";
  throw new PaymentPendingError(problem, {
    payment,
    receipt: receiptSchema.safeParse(answer.result?._meta?.[RECEIPT_KEY]).data,
    cause: answer.error,
  });
}

/**
 * A request for URL elicitation comes in place of the tool's work, and so before any charge that follows the work.
 * No other code says as much: the SDK answers "invalid params" for a bad result too.
 */
function isUncharged(error: unknown, { scheme, headers }: SignedPayment): boolean {
  if (!isObject(error) || error.code !== ErrorCode.UrlElicitationRequired || isPrepaid(scheme)) return false;
  return Object.values(headers).every(
    (header) => decodePayment(header).accepted?.extra.paymentFlow !== "upfront",
  );
}

function assertValid(client: Client, options: unknown, extra: readonly unknown[]): void {
  if (typeof client?.callTool !== "function")
    throw new ConfigurationError("wrapClient needs the MCP SDK's Client.");
  if (!isObject(options) || typeof options.then === "function" || extra.some((more) => more !== undefined))
    throw new ConfigurationError("wrapClient needs one object of options.", {
      hint: "Await a Promise first.",
    });
  const httpOnly = ["credits", "fetch"].find((name) => options[name] !== undefined);
  if (httpOnly) throw new ConfigurationError(`wrapClient has no option "${httpOnly}", which is for HTTP.`);
}
