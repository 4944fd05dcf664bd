export const PROXY_HELP = `Usage: tollway proxy --upstream URL [options]

Puts the gate in front of a service: API keys, free quota, credits and payments.

  tollway proxy --upstream http://127.0.0.1:3000 --price 0.01 \\
    --pay-to base-sepolia=0x… --facilitator http://127.0.0.1:4022
  tollway proxy --upstream http://127.0.0.1:8899 --key-only
  tollway proxy --config proxy.json

The service:
  --upstream URL          It may have a base path, a query and a password
  --ws-upstream URL       For WebSockets, if they are served elsewhere
  --timeout-ms N          How long it has to answer. Default 60000

Routes. A path that none covers gets 404:
  --price DOLLARS         For every path. Write 0.01 or '$0.01', since a shell expands "$0"
  --key-only              Every path needs a key from "tollway keys"
  --route 'ROUTE=RULE'    Such as 'GET /api/*=0.05', '/rpc=key' or '/health=free'. Repeatable

Payments:
  --pay-to NETWORK=ADDR   Repeatable. An address alone is on base-sepolia or solana-devnet
  --facilitator URL
  --free-quota LIMIT      For each IP address, such as 3/day. Repeatable
  --top-up PATH           Sell credits here
  --status PATH           Tell buyers what became of a payment, at PATH/<id>
  --checkout              Show browsers a page where they can pay

Keys:
  --admin PATH            Manage keys here, with a key that has the scope "admin"
  --redis-url URL         Wins over REDIS_URL
  --database FILE         The SQLite file. Wins over REDIS_URL. Default tollway.db
  --router-layout         Also write keys, in the clear, where sol-rpc-router reads them

Listening:
  --host HOST             Default 127.0.0.1
  --port N                Default 4020
  --ws-port N             A second port. Solana clients look for WebSockets one port up
  --metrics-port N        Serve Prometheus metrics on loopback, at /metrics
  --public-url URL        Where callers reach the proxy
  --trusted-proxies CIDR  Believe its X-Forwarded-For, -Host and -Proto. Repeatable
  --cors ORIGIN           Let pages of this origin, or '*', call. Repeatable
  --error-format NAME     tollway, openai or router

  --config FILE           A JSON config file
  --dotenv FILE           In place of ./.env
  --log-level LEVEL       debug, info, warn, error or silent
  --check                 Check the settings, store, upstream and facilitator, then exit
  --json                  Print only JSON

Flags win over TOLLWAY_PROXY_* variables, those over .env, and that over the config file.
Exit codes: 0 stopped or passed, 1 a wrong setting or a failed check, 2 a wrong command line.
docs/proxy.md lists every setting.`;
