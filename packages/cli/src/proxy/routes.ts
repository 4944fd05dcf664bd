import type { Admit, createGate } from "@tollway/server/internal";
import { fold, isWithin, matchesExactly, type Pattern, readingsOf } from "@tollway/server/internal-node";
import { mistake } from "../input/setting";
import { Refusal } from "./refusal";
import { blaming } from "./settings/fields";
import type { Rule } from "./settings/rules";
import type { Settings } from "./settings/settings";

export type Gate = ReturnType<typeof createGate<object>>;

export interface Route {
  /** From the configuration, so it is safe as a label and in a log. */
  name: string;
  /** The proxy answers its own routes itself. */
  kind: Rule["kind"] | "own";
  admit: Admit<object> | undefined;
}

/** Throws a `Refusal` for a request that no route covers. */
export type Router = (method: string, path: string) => Route;

export function createRouter(gate: Gate, settings: Settings): Router {
  const { rules } = settings;
  assertNoClash(rules);
  const findOwn = ownRoutes(gate, settings);
  const keyRoutes = new Map<Rule, Admit<object>>();
  for (const rule of rules) {
    if (rule.kind === "key")
      keyRoutes.set(
        rule,
        blaming(rule, () => gate.key(rule.options)),
      );
    // Alone first, so that a mistake can be traced to its line.
    if (rule.kind === "priced") blaming(rule, () => gate.route(rule.options));
  }
  const findPriced = gate.table(
    Object.fromEntries(rules.map((rule) => [rule.route, rule.kind === "priced" && rule.options])),
  );
  const folded = rules.map((rule) => ({
    rule,
    labels: rule.pattern.segments.map((part) => part && fold(part)),
  }));

  const slashed = rules.filter(({ route }) => /[^ ]\/$/.test(route));

  return (method, sent) => {
    const own = findOwn(method, sent);
    if (own) return own;
    // Patterns keep no final slash, but some services' routes have one.
    const bare = sent.replace(/(.)\/$/, "$1");
    const path = slashed.some(({ pattern }) => allows(pattern, method) && matchesExactly(pattern, bare))
      ? bare
      : sent;
    // Servlet containers drop each segment's parameters, and a second proxy may decode the path again.
    const spellings = [...new Set([path, path.replace(/;[^/]*/g, ""), path.replaceAll("%25", "%")])];
    const eligible = folded.filter(({ rule }) => allows(rule.pattern, method));
    const reached = new Set<Rule>();
    for (const spelling of spellings) {
      for (const reading of readingsOf(spelling)) {
        const matches = eligible
          .filter(({ rule, labels }) => fits(labels, rule.pattern.open, reading))
          .map(({ rule }) => rule);
        const exact = matches.filter(({ pattern }) => matchesExactly(pattern, spelling));
        if (exact.length === 0) throw new Refusal("ROUTE_NOT_FOUND", "There is no such route.");
        // As in the paywall's table, a narrower route wins only when it is spelt exactly.
        for (const rule of matches)
          if (!exact.some((other) => other !== rule && isWithin(other.pattern, rule.pattern)))
            reached.add(rule);
      }
    }

    const guarded = [...reached].filter(({ kind }) => kind !== "free");
    const [rule = [...reached][0]] = guarded;
    const priced = findPriced(method, spellings);
    const isClear = guarded.some(({ kind }) => kind === "key")
      ? guarded.length === 1 && !priced
      : guarded.length > 0 === Boolean(priced);
    if (!rule || !isClear)
      throw new Refusal("INVALID_REQUEST", "This path could be read as several routes. Spell it exactly.");
    return { name: rule.route, kind: rule.kind, admit: priced ?? keyRoutes.get(rule) };
  };
}

function ownRoutes(
  gate: Gate,
  { topUp, admin, status }: Settings,
): (method: string, path: string) => Route | undefined {
  const own = (name: string, answer: ReturnType<Gate["admin"]>): Route => ({
    name,
    kind: "own",
    admit: async (incoming) => ({ reply: await answer(incoming) }),
  });
  const selling =
    topUp &&
    own(
      `POST ${topUp.path}`,
      blaming(topUp, () => gate.topUp(topUp.options)),
    );
  const managing = admin ? own(`${admin}/*`, gate.admin({ path: admin })) : undefined;
  const telling = own(`GET ${status}/:id`, ({ target }) => gate.status(target));
  return (method, path) => {
    if (method === "POST" && path.replace(/\/$/, "") === topUp?.path) return selling;
    if (admin && `${path}/`.startsWith(`${admin}/`)) return managing;
    return status && method === "GET" && path.startsWith(`${status}/`) ? telling : undefined;
  };
}

function allows({ method }: Pattern, requested: string): boolean {
  return method === undefined || method === requested || (method === "GET" && requested === "HEAD");
}

function fits(labels: Pattern["segments"], isOpen: boolean, reading: string[]): boolean {
  if (isOpen ? reading.length < labels.length : reading.length !== labels.length) return false;
  return labels.every((label, at) => label === undefined || label === reading[at]);
}

/** Of two prices the dearer holds, but nothing ranks a key route against another that crosses it. */
function assertNoClash(rules: readonly Rule[]): void {
  const guarded = rules.filter(({ kind }) => kind !== "free");
  for (const rule of guarded.filter(({ kind }) => kind === "key")) {
    for (const other of guarded) {
      const shared = overlap(rule.pattern, other.pattern);
      if (!shared || rules.some(({ pattern }) => isWithin(pattern, shared) && isWithin(shared, pattern)))
        continue;
      const path = [...shared.segments.map((part) => part ?? ":id"), ...(shared.open ? ["*"] : [])].join("/");
      const route = `${shared.method ?? ""} /${path}`.trim();
      throw mistake(rule, `and ${other.where} both cover "${route}"`, "Give that a route of its own.");
    }
  }
}

/** The pattern for the requests that both match. */
function overlap(one: Pattern, other: Pattern): Pattern | undefined {
  const [short, long] = one.segments.length <= other.segments.length ? [one, other] : [other, one];
  const shared = {
    method: one.method ?? other.method,
    segments: long.segments.map((part, at) => part ?? short.segments[at]),
    open: short.open && long.open,
  };
  return isWithin(shared, one) && isWithin(shared, other) ? shared : undefined;
}
