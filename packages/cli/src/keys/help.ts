export const KEYS_HELP = `Usage: tollway keys <action> [options]

  create <owner>    Make a key, and show it once
  list              Show every key, masked
  inspect <key|id>  Show a key's settings
  update <key|id>   Change them
  revoke <key|id>   Deactivate a key, until update --active true
  rotate <key|id>   Give a key a new secret, and end the old one
  delete <key|id>   Remove a key for good
  migrate           Turn sol-rpc-router's and Crypto Vision's Redis records into digests

create and update:
  --rate-limit N    Requests a second; 0 is unlimited. Default 10, with no tier or limit
  --limit LIMIT     Such as 100/day. Repeat it for several windows
  --tier NAME       Use a preset tier's limits
  --scope NAME      Repeat it for several. On update, --scope "" removes them all
  --expires-at TIME In Unix seconds, or "never"

create:
  --key KEY         A secret of your own

update:
  --owner NAME
  --active true|false

Any action:
  --redis-url URL   Wins over REDIS_URL
  --database FILE   The SQLite file. Wins over REDIS_URL. Default tollway.db
  --router-layout   Also write keys, in the clear, where sol-rpc-router reads them
  --json            Print JSON
  --dotenv FILE     In place of ./.env

Exit codes: 0 done; 1 failure; 2 wrong usage.`;
