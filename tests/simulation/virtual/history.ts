import type { Line } from "./model/trace";
import { type Round, runRound } from "./round";

const MAX_LINES = 400;
const LONG_FIELDS = [
  "submission",
  "offer",
  "request",
  "receipt",
  "idempotencyKey",
  "identifier",
  "terms",
  "caller",
];
const DULL_FIELDS = [
  "version",
  "createdAt",
  "expiresAt",
  "route",
  "payer",
  "network",
  "broadcast",
  "headers",
];

/** Runs the round again, this time keeping its trace, and picks out what concerns one call. */
export async function historyOf(round: Round, number: number): Promise<string[]> {
  const { facts, lines, settings } = await runRound(round, true);
  const call = facts.calls[number];
  if (!call) return [];
  const topics = new Set([number, ...call.payments.flatMap(({ id }) => id ?? [])]);
  const own = lines.filter(({ topic }) => topic !== undefined && topics.has(topic));
  // Crashes and outages matter if they come while something is happening to this call.
  const isNear = ({ at }: Line): boolean =>
    at >= (own[0]?.at ?? 0) - settings.leaseMs &&
    own.some((line) => Math.abs(line.at - at) < settings.leaseMs / 3);
  const shown = lines
    .filter((line) =>
      line.topic === undefined ? !line.text.startsWith("FAULT") && isNear(line) : topics.has(line.topic),
    )
    .map(format);
  if (shown.length > MAX_LINES) shown.splice(MAX_LINES * 0.75, shown.length - MAX_LINES, "…");
  const identifier = call.hasIdentifier ? "an identifier" : "no identifier";
  return [
    `history of call ${number}, to /${call.route.name}, from a buyer that ${call.habit} and has ${identifier}`,
    JSON.stringify(settings),
    ...shown,
  ];
}

function format({ at, text, data }: Line): string {
  const line = `${text} ${summarise(data)}`.replace(/([0-9a-f]{6})[0-9a-f]{26,}/g, "$1");
  return `${(at / 1000).toFixed(3).padStart(10)} s  ${line.trimEnd().slice(0, 240)}`;
}

/** The fields of a message or a record that say what became of a payment. */
function summarise(data: string): string {
  const [head = "", body] = data.split("\n\n");
  if (body !== undefined) {
    const outcome = /^payment-outcome: .*/m.exec(head) ?? [];
    const fields = body.match(/"(code|error|errorReason|invalidReason|isValid|success)":("[^"]*"|\w+)/g);
    return [...outcome, ...(fields ?? (body.startsWith("{") ? [] : [body]))].join(" ").replaceAll('"', "");
  }
  if (!data.includes("{")) return "";
  try {
    const record = JSON.parse(data.slice(data.indexOf("{")));
    const { amount } = record.offer ?? {};
    for (const name of [...LONG_FIELDS, ...DULL_FIELDS]) delete record[name];
    return JSON.stringify({ ...record, amount }).replaceAll('"', "");
  } catch {
    return "";
  }
}
