import { type Command, text, texts, toggle } from "../command";
import { lazily } from "../output/failure";
import { REQUEST_FLAGS, REQUEST_HELP } from "../request-flags";

export const payCommand: Command = {
  summary: "Fetch a URL as curl does, and pay for it up to a cap",
  help: `Usage: tollway pay URL [options]

The body goes to stdout and the receipt to stderr. Redirects are not followed.

The request:
${REQUEST_HELP}
  -o, --output FILE     Write the body here
  -i, --include         Put the status and headers before the body
  --max-time SECONDS    For the whole call. Default: none
  --json                Write the receipt, or the error, as JSON on stderr

The payment:
  --max DOLLARS         The most to pay, such as 0.25. Default: TOLLWAY_BUYER_MAX, or 1.00
  --network NETWORK     Pay only here. Repeat it for several. Default: TOLLWAY_NETWORKS, or any
  --token ADDRESS       Also allow this token, on the one --network, ...
  --max-units N         ... up to this many atomic units. A known stablecoin is held to --max too
  --attempts N          How many times to send one payment that gets no clear answer. Default 14
  --resend              Send the payment that this same request saved, and sign nothing

Keys never go on the command line. Set TOLLWAY_BUYER_EVM_KEY or TOLLWAY_BUYER_SOLANA_KEY to a key or to
a file's path, in the environment or in .env.
  --key-file FILE       Use this key instead. Repeat it for one on each chain
  --dotenv FILE         In place of ./.env

Exit codes:
  0    The response was delivered
  1    A failure, and nothing was paid
  2    Wrong usage
  3    Not paid: over the cap, short of funds, no offer fits, or the seller refused
  4    Money may have moved, and the content did not arrive. Run the same command with --resend
  5    The status was 400 or above, and nothing was charged
  130  Interrupted, and nothing was paid`,
  flags: {
    ...REQUEST_FLAGS,
    output: { ...text, short: "o" },
    include: { ...toggle, short: "i" },
    json: toggle,
    max: text,
    network: texts,
    token: text,
    "max-units": text,
    attempts: text,
    resend: toggle,
    "key-file": texts,
    dotenv: text,
  },
  takesArguments: true,
  run: lazily(async () => (await import("./run")).runPay),
};
