import { ConfigurationError, X402Error } from "@tollway/core";
import { assertKnownOptions } from "@tollway/core/internal/config";
import { isObject } from "@tollway/core/internal/data";
import type { KeyInfo, Keystore, UsageField } from "@tollway/keystore";
import type { Answerer } from "../grant";
import type { AdminOptions } from "../options";
import { failureReply, jsonReply, preflightReply } from "../reply";
import { bodyReader } from "../request/body-reader";
import { createContext, type RequestContext } from "../request/context";
import type { Seller } from "../seller";
import { pathOf } from "../table/readings";
import { assertScopes, identify, needKeys, queryOf } from "./caller";
import { limitHeaders, limitReply } from "./limits";

interface Call {
  keystore: Keystore;
  /** The key or id in the path. */
  subject: string;
  query: Record<string, string | undefined>;
  body(): Promise<Record<string, unknown>>;
}

const shown = ({ masked, source, ...info }: KeyInfo): object => ({
  key: masked,
  ...info,
  // What clients of these routes know any stored key as.
  source: source === "env" ? source : "redis",
});

const actions: Readonly<Record<string, (call: Call) => Promise<unknown>>> = {
  async "POST /create"({ keystore, body }) {
    const issued = await keystore.create({ owner: "api", ...(await body()) });
    return { ...shown(issued), key: issued.key };
  },
  async "GET /"({ keystore, query: { after, limit } }) {
    const page = await keystore.list({ after, limit: Number(limit ?? 1000) });
    return { ...page, keys: page.keys.map(shown) };
  },
  async "GET /usage"({ keystore, query: { by, from, to, key, team } }) {
    return {
      usage: await keystore.usage({
        by: by?.split(",").filter(Boolean) as UsageField[] | undefined,
        from,
        to,
        key,
        team,
      }),
    };
  },
  async "GET /:key"({ keystore, subject }) {
    const info = await keystore.inspect(subject);
    if (!info) throw new X402Error("KEY_NOT_FOUND", "There is no such key.");
    return { ...shown(info), balance: await keystore.balance(subject) };
  },
  "PATCH /:key": async ({ keystore, subject, body }) => shown(await keystore.update(subject, await body())),
  "DELETE /:key": async ({ keystore, subject }) => ({ deleted: await keystore.delete(subject) }),
  "GET /:key/audit": ({ keystore, subject, query }) => keystore.audit(subject, { after: query.after }),
};

/** Manages keys over HTTP, for keys with the scope "admin". */
export function adminRoutes<Req>(seller: Seller<Req>, options: AdminOptions): Answerer<Req> {
  const keys = needKeys(seller, "pay.admin()");
  assertKnownOptions("pay.admin()", options, ["path"]);
  const base = (options.path ?? "/api/keys").replace(/\/$/, "");
  if (base && !base.startsWith("/")) throw new ConfigurationError('pay.admin()\'s path must start with "/".');

  async function carryOut(context: RequestContext<Req>): Promise<unknown> {
    const { method, target } = context.incoming;
    const path = `${pathOf(target).replace(/\/$/, "")}/`;
    const [first = "", ...rest] = path.slice(base.length + 1, -1).split("/");
    const action =
      actions[`${method} /${[first, ...rest].join("/")}`] ??
      actions[`${method} /${[":key", ...rest].join("/")}`];
    if (!action || !path.startsWith(`${base}/`))
      throw new X402Error("INVALID_REQUEST", `There is no such route under ${base}.`);
    try {
      const query = Object.fromEntries(queryOf(context.incoming));
      return await action({
        keystore: keys.keystore,
        subject: decodeURIComponent(first),
        query,
        body: () => readObject(context),
      });
    } catch (error) {
      // Here the settings are the caller's.
      if (error instanceof URIError)
        throw new X402Error("INVALID_REQUEST", "The path is not validly encoded.");
      const isBadInput = error instanceof X402Error && error.code === "CONFIGURATION_ERROR";
      throw isBadInput ? new X402Error("INVALID_REQUEST", error.message) : error;
    }
  }

  return async (incoming) => {
    try {
      const preflight = preflightReply(incoming);
      if (preflight) return preflight;
      const context = createContext(seller, incoming);
      const { key } = await identify(keys, context);
      assertScopes(key, ["admin"]);
      const limits = await keys.keystore.consume(key);
      if (!limits.allowed) return limitReply(limits);
      return jsonReply(200, { success: true, data: await carryOut(context) }, limitHeaders(limits));
    } catch (error) {
      return failureReply(error, seller.run);
    }
  };
}

async function readObject<Req>(context: RequestContext<Req>): Promise<Record<string, unknown>> {
  const body = (await context.body())?.bytes.length === 0 ? {} : await bodyReader(context).json();
  if (!isObject(body)) throw new X402Error("INVALID_REQUEST", "The body must be a JSON object.");
  // Or a stolen admin key could leave behind one that outlives it.
  if (Array.isArray(body.scopes) && body.scopes.includes("admin"))
    throw new X402Error("FORBIDDEN", "Admin keys cannot be made over HTTP.");
  return body;
}
