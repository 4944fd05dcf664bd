import { X402Error } from "@tollway/core";
import { isObject } from "@tollway/core/internal/data";
import type { KeyInfo, Keystore, UsageField } from "./types";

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

export interface AdminRequest extends Pick<Call, "query"> {
  method: string;
  path: string;
  /** The path that the routes are mounted at, with no slash at its end. */
  base: string;
  json(): Promise<unknown>;
}

/** Carries out a request to the admin routes, for a caller who has been let in. */
export async function administer(
  keystore: Keystore,
  { method, path: whole, base, query, json }: AdminRequest,
): Promise<unknown> {
  const path = `${whole.replace(/\/$/, "")}/`;
  const [first = "", ...rest] = path.slice(base.length + 1, -1).split("/");
  const action =
    actions[`${method} /${[first, ...rest].join("/")}`] ??
    actions[`${method} /${[":key", ...rest].join("/")}`];
  if (!action || !path.startsWith(`${base}/`))
    throw new X402Error("INVALID_REQUEST", `There is no such route under ${base}.`);
  try {
    return await action({
      keystore,
      subject: decodeURIComponent(first),
      query,
      body: () => json().then(readChanges),
    });
  } catch (error) {
    // Here the settings are the caller's.
    if (error instanceof URIError) throw new X402Error("INVALID_REQUEST", "The path is not validly encoded.");
    const isBadInput = error instanceof X402Error && error.code === "CONFIGURATION_ERROR";
    throw isBadInput ? new X402Error("INVALID_REQUEST", error.message) : error;
  }
}

function readChanges(body: unknown): Record<string, unknown> {
  if (!isObject(body)) throw new X402Error("INVALID_REQUEST", "The body must be a JSON object.");
  // Or a stolen admin key could leave behind one that outlives it.
  if (Array.isArray(body.scopes) && body.scopes.includes("admin"))
    throw new X402Error("FORBIDDEN", "Admin keys cannot be made over HTTP.");
  return body;
}
