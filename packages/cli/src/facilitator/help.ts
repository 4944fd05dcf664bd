export const FACILITATOR_HELP = `Usage: tollway facilitator [options]

Runs a facilitator. Flags win over the environment, that over .env, and that over the config file.

  --config FILE   A JSON config file
  --dotenv FILE   In place of ./.env
  --port N        Default 4022
  --host HOST     Default 127.0.0.1
  --public        Listen beyond loopback with no API keys or payees
  --check         Check the nodes, tokens and gas, then exit

The least that it needs:

  TOLLWAY_NETWORKS=base-sepolia,solana-devnet
  TOLLWAY_EVM_KEYS=0x…
  TOLLWAY_SOLANA_KEYS=/path/to/id.json

docs/facilitator.md lists every setting.

Exit codes: 0 stopped cleanly, or the checks passed; 1 failure; 2 wrong usage.`;
