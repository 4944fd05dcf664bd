export interface Holding {
  /** In atomic units. */
  amount: bigint;
  /** Missing if the token does not say. */
  decimals?: number;
  /** What it calls itself, which proves nothing. */
  symbol?: string;
}

/** What one address holds on one chain. */
export interface BalanceReader {
  native(): Promise<Holding>;
  /** Resolves to `undefined` if there is no token at that address. */
  token(address: string): Promise<Holding | undefined>;
}
