import { isWithin } from "@tollway/server/internal-node";
import type { Rule } from "./settings/rules";

/** Many services answer every method alike, and would give away by POST what is sold by GET. */
export function routeWarnings(rules: readonly Rule[]): string[] {
  const forAnyMethod = rules.filter(({ pattern }) => pattern.method === undefined);
  return rules.flatMap(({ kind, pattern, route }) => {
    if (kind === "free" || pattern.method === undefined) return [];
    const covering = forAnyMethod.filter((other) => isWithin(pattern, other.pattern));
    const guarded = covering.filter((other) => other.kind !== "free");
    const open = covering.find(
      (other) => other.kind === "free" && guarded.every((guard) => isWithin(other.pattern, guard.pattern)),
    );
    if (!open) return [];
    return `"${route}" guards only ${pattern.method}, and "${open.route}" lets other methods reach that path free. If the upstream ignores the method, leave it out of the route.`;
  });
}
