import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { findBreaks } from "../../scripts/api-breaks.mjs";
import { readSnapshots } from "../../scripts/api-program.mjs";

const released = readSnapshots(fileURLToPath(new URL("../../api/released/0.1.0", import.meta.url)));

/** The breaks that an edit to one snapshot makes. Only the packages that it needs are read, for speed. */
function breaksAfter(owner: string, from: string | RegExp, to: string, users: string[] = []) {
  const owners = new Set([owner, ...users]);
  for (const name of owners)
    for (const [, used] of released.get(name).matchAll(/from "@tollway\/([\w-]+)/g)) owners.add(used);
  const before = new Map([...owners].map((name) => [name, released.get(name)]));
  const edited = before.get(owner).replace(from, to);
  expect(edited).not.toBe(before.get(owner));
  return findBreaks(before, new Map(before).set(owner, edited)).join("\n");
}

// biome-ignore format: a table
const BREAKS = [
  ["an export goes", "core", "export { toAtomic };", "", "toAtomic is gone"],
  ["an exported type goes", "server", "export { type Allowance };", "", "Allowance is gone"],
  ["a subpath goes", "facilitator", /declare module "@tollway\/facilitator\/node" \{.*?\n\}/s, "", "facilitator/node is gone"],
  ["a class is exported only as a type", "core", "export { NetworkError }", "export { type NetworkError }", "NetworkError is no longer a value"],
  ["a method goes", "server", "reconcile(): Promise<void>;", "", "reconcile is gone"],
  ["an optional option goes", "server", "maxOwed?: string;", "", "maxOwed is gone"],
  ["a hook goes", "server", "onUnresolved?: Listener<LedgerEntry>;", "", "onUnresolved is gone"],
  ["a member of a hook's argument goes", "server", /(SettlementHookContext<Req> \{.*?)receipt: Receipt;/s, "$1", "receipt is gone"],
  ["an optional result goes", "keystore", "resetAt?: number;", "", "resetAt is gone"],
  ["a result becomes optional", "server", "closed: boolean;", "closed?: boolean;", "closed is now optional"],
  ["a result may be missing", "keystore", "balance(keyOrId: string): Promise<string>", "balance(keyOrId: string): Promise<string | undefined>", "may now be undefined"],
  ["a result loses a value", "server", ' | "owed"', "", 'has lost "owed"'],
  ["a result gains a value", "server", ' | "owed"', ' | "owed" | "refunded"', 'may now be "refunded"'],
  ["an error code goes", "core", "readonly FUNDS_RESERVED", "readonly FUNDS_HELD", 'has lost "FUNDS_RESERVED"'],
  ["a call signature goes", "server", /<Rest extends unknown\[\]>\(route: .*/, "", "can no longer be called"],
  ["a parameter goes", "server", "add(price: string | bigint, count?: number)", "add(price: string | bigint)", "add(count) is gone"],
  ["a method's parameter narrows", "server", "add(price: string | bigint", "add(price: bigint", "has lost string"],
  ["a parameter becomes required", "core", "memoryStore(options?:", "memoryStore(options:", "needs more arguments"],
  ["a required parameter is added", "core", "parseMoney(input: string", "parseMoney(input: string, strict: boolean", "needs more arguments"],
  ["a constructor needs more", "core", "constructor(approval: Approval, options?", "constructor(approval: Approval, options", "needs more arguments"],
  ["an option narrows", "server", ' | "background"', "", 'has lost "background"'],
  ["an option must be a mutable list", "facilitator", "chains: readonly Chain[]", "chains: Chain[]", "chains was readonly"],
  ["a hook may no longer be async", "server", " | Promise<HookResult>", "", "has lost Promise"],
  ["an option becomes required", "server", "store?: Store", "store: Store", "store is now required"],
  ["a required option is added", "client", "budgetName?: string;", "$& owner: string;", "owner is new and required"],
  ["a store must do more", "core", "readonly durable: boolean;", "$& clear(): void;", "Store.clear is new and required", ["server"]],
  ["a wallet is asked for more", "core", "sign(offer: Offer,", "sign(offer: Offer | string,", "may now be string", ["client"]],
  ["a type needs another argument", "server", "interface KeyRouteOptions", "$&<Req>", "needs more type arguments"],
  ["a type parameter narrows", "server", "routes<Rest extends unknown[]>", "routes<Rest extends string[]>", "<Rest> was unknown"],
  ["a schema loses a field", "core", /(const directRequestSchema.*?)payment_id: [^;]*;/s, "$1", "payment_id is gone"],
  ["another vendor's type is swapped", "store", "Redis | Cluster;", "Redis;", "was Cluster"],
  ["a field leaves Hono's context", "hono", /(ContextVariableMap.*?)meter: Meter;/s, "$1", "meter is gone"],
  ["a name does not resolve", "core", "parseMoney(input: string", "parseMoney(input: Text2", "does not compile"],
];

// biome-ignore format: a table
const HARMLESS = [
  ["a new export", "core", "export { toAtomic };", "$& export { traits };"],
  ["a new subpath", "core", /$/, 'declare module "@tollway/core/traits" { export { traits }; }'],
  ["a new optional option", "server", "maxOwed?: string;", "$& refunds?: boolean;"],
  ["a new optional parameter", "core", "parseMoney(input: string", "$&, strict?: boolean"],
  ["a new optional method on a store", "core", "readonly durable: boolean;", "$& clear?(): void;", ["server"]],
  ["a new member of a result", "server", "closed: boolean;", "$& refunded: boolean;"],
  ["a new member of a payment", "server", "interface PaymentInfo {", "$& fee: bigint;"],
  ["a new member of a top-up's result", "server", "credited: string;", "$& bonus: string;"],
  ["a new member of a hook's argument", "server", "interface SettlementHookContext<Req> {", "$& attempt: number;"],
  ["a new method on a paywall", "server", "reconcile(): Promise<void>;", "$& refund(id: string): Promise<void>;"],
  ["a new method on a keystore", "keystore", "close(): Promise<void>;", "$& count(): Promise<number>;", ["server"]],
  ["a new overload", "core", /declare function parseMoney.*/, "$& declare function parseMoney(input: bigint): Money;"],
  ["a wider option", "server", ' | "background"', '$& | "never"'],
  ["a wider exported union of inputs", "server", ' | "evvm";', ' | "evvm" | "channel";'],
  ["a wider parameter", "core", "parseMoney(input: string", "$& | number"],
  ["a required option made optional", "server", "payTo: PayTo;", "payTo?: PayTo;"],
  ["a result that is no longer missing", "server", "reason?: string;", "reason: string;"],
  ["a new network", "core", "readonly abstract:", 'readonly fresh: "eip155:9"; $&', ["server", "client"]],
  ["a new error code", "core", "readonly FUNDS_RESERVED", "readonly NEW: { status: 400; retryable: false }; $&", ["client"]],
  ["renamed unexported types", "server", /\b(Guard|Listener|PaywallBase|Wrapped|Handler)\b/g, "$1Renamed"],
  ["an unexported type written in place", "server", /\bGuard<(PaywallHookContext<Req>)>/, "(context: $1) => HookResult | Promise<HookResult>"],
  ["renamed parameters", "keystore", /keyOrId/g, "subject"],
  ["renamed type parameters", "server", /\b(Req|Rest)\b/g, "T$1"],
  ["renamed conditional types", "mcp", /\b(Given|Paid|Params)\b/g, "$1Renamed"],
];

describe("api:check", () => {
  test.each(BREAKS)("fails when %s", (_name, owner, from, to, problem, users) => {
    expect(breaksAfter(owner, from, to, users)).toContain(problem);
  });

  test.each(HARMLESS)("allows %s", (_name, owner, from, to, users) => {
    expect(breaksAfter(owner, from, to, users)).toBe("");
  });

  test("fails when one of two overloads goes", () => {
    const overloaded = released
      .get("core")
      .replace(/declare function parseMoney.*/, "$& declare function parseMoney(input: bigint): Money;");
    const [before, after] = [overloaded, released.get("core")].map((text) => new Map([["core", text]]));
    expect(findBreaks(before, after)).toEqual(["@tollway/core: parseMoney(input) was bigint, and is string"]);
  });
});
