import { type Command, text, texts, toggle } from "../command";
import { lazily } from "../output/failure";

export const paymentsCommand: Command = {
  summary: "List a seller's ledger, or export it as CSV",
  help: `Usage: tollway payments list [options]

Lists every payment that matches, newest first. It changes no record, and never creates a database.

Filters:
  --state STATE      paid, failed, undelivered, unknown, owed or unpaid. Repeat it for several
  --unresolved       Neither paid nor failed
  --network NETWORK  Repeat it for several
  --payer ADDRESS
  --route TEXT       Routes that hold this text, such as "GET /weather"
  --since TIME       From this time on: 2026-03-01 (UTC), 2026-03-01T09:00:00+01:00, or 30m, 12h, 7d ago
  --before TIME      Up to this time, which is left out
  --limit N          Only the newest N. Default: all

Output:
  --json             Print { payments, total }
  --csv              Print CSV that is safe to open in a spreadsheet
  -o, --out FILE     Write to a new file. Use this in PowerShell, whose > changes the encoding

The store:
  --database FILE    The SQLite file. Default: TOLLWAY_DATABASE, or tollway.db
  --redis-url URL    Default: TOLLWAY_REDIS_URL or REDIS_URL
  --prefix PREFIX    The store's prefix, if it is not "tollway:"
  --dotenv FILE      In place of ./.env

Exit codes: 0 done, even with no payments; 1 failure; 2 wrong usage.`,
  flags: {
    state: texts,
    unresolved: toggle,
    network: texts,
    payer: text,
    route: text,
    since: text,
    before: text,
    limit: text,
    json: toggle,
    csv: toggle,
    out: { ...text, short: "o" },
    database: text,
    "redis-url": text,
    prefix: text,
    dotenv: text,
  },
  takesArguments: true,
  run: lazily(async () => (await import("./run")).runPayments),
};
