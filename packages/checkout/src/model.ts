// What the server tells the browser.

/** One way to pay, as the buyer is shown it. The page signs for nothing else. */
export interface Choice {
  scheme: string;
  network: string;
  asset: string;
  payTo: string;
  /** In atomic units. */
  amount: string;
  networkLabel: string;
  isTestnet: boolean;
  /** Missing for a token that nobody has described. */
  token?: { symbol: string; decimals: number; isDollar: boolean };
}

export interface PageData {
  choices: Choice[];
  /** An empty document that paid HTML is written into. */
  frameUrl: string;
}

export interface SolanaFacts {
  blockhash: string;
  mints: Record<string, { program: string; decimals: number }>;
}
